import { Input } from '../core/input.ts';
import { reading } from '../core/reading.ts';
import { SEQUENCE } from '../core/shape.ts';
import { derive, type Rule } from '../core/view.ts';
import type { ItemOf, Weakest } from '../types/inference.ts';
import type { Source } from '../types/kinds.ts';
import { ConcatCursor, nestedParts } from './concat-cursor.ts';
import { Layout } from './concat-layout.ts';

const MANY = 32;

/**
 * The items of each source in turn.
 *
 * As with `Iterator.concat`, a pass is requested from a source only when its turn comes, and an
 * early exit closes the pass in progress. Unlike it, `concat` accepts strings, and goes on to close
 * the sources that are iterators and have not had their turn, since those are already open. An
 * iterator that appears twice counts as two sources, and so may be closed twice.
 *
 * A `concat` of a `concat` is flattened, and does not count towards the limit on nesting.
 *
 * Over more than 32 sources, a pass by index, as {@link take} and {@link reversed} make, notices
 * that a source has changed size only when it is in that source or next to it.
 *
 * @param sources Any iterables or iterators. With none, the result is an empty sequence.
 * @returns The kind of the weakest source: an iterator if any is one, and otherwise a view.
 * @cost O(k) to make, for k arguments. A pass, `size` and `at` each add O(k) to the sources' own,
 * where k counts the sources of nested calls too.
 * @throws TypeError if a source is neither an iterable nor an iterator.
 * @throws RangeError if a source is already 1,000 adaptors deep.
 */
export function concat<Sources extends readonly Source<unknown>[]>(
  ...sources: Sources
): Weakest<Sources, ItemOf<Sources[number]>> {
  const inputs = sources.map((source, k) => new Input('concat', `argument ${k + 1}`, source));
  let layouts: WeakMap<object, Layout<unknown>> | undefined;

  // A pass by index that measured many sources at every step would be quadratic, so it keeps the
  // layout for as long as that holds near its position.
  function layout(): Layout<unknown> {
    const { pass } = reading;
    const kept = pass && layouts?.get(pass);
    if (kept?.holds()) return kept;
    const fresh = new Layout(inputs);
    if (pass && fresh.sources.length > MANY) (layouts ??= new WeakMap()).set(pass, fresh);
    return fresh;
  }

  const rule: Rule<unknown> = {
    start: () => new ConcatCursor(inputs),
    size: () => layout().size,
    item: (index) => layout().item(index),
  };
  return derive('concat', inputs, rule, SEQUENCE, (input) => {
    const isNested = input.planFor('request')?.name === 'concat' || nestedParts(input);
    return isNested ? input.depth - 1 : input.depth;
  });
}
