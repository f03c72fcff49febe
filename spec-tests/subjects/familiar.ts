import type { FamiliarRow, Row } from '../../src/components/Conformance/row.ts';
import type { Description } from './subject.ts';

/** The core terms that each observed kind includes. */
const TERMS: Record<string, string[]> = {
  'one-shot': ['iterable'],
  iterator: ['iterable', 'iterator'],
  restartable: ['iterable'],
  reiterable: ['iterable', 'reiterable'],
  collection: ['iterable', 'reiterable', 'collection'],
  sequence: ['iterable', 'reiterable', 'collection', 'sequence'],
};

/** The home page's rows, from the subjects that ask to be there and the row of each subject. */
export function familiarRows(
  language: string,
  subjects: readonly Description[],
  rows: readonly Row[],
): FamiliarRow[] {
  return subjects.flatMap(({ familiar }, index) => {
    if (!familiar) return [];
    const { name, async, kind, view } = rows[index];
    const terms = view ? [...TERMS[kind], 'view'] : TERMS[kind];
    return { thing: familiar.thing, language, name, async, terms };
  });
}
