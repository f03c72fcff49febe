import type { Adaptor } from '../consumer/adaptor.ts';
import type { Run } from '../consumer/run.ts';
import { named } from '../consumer/source.ts';
import { readSize } from '../../reference/core/shape.ts';
import type { Kind } from '../report.ts';
import { inconclusive, passed, skipped, type Ruling } from '../ruling.ts';
import { invoke } from '../values/read.ts';
import { Sameness } from '../values/sameness.ts';
import { counted, show, showSettled } from '../values/show.ts';
import { attempt, unawaited, type Settled } from '../waiting.ts';
import type { Law } from './law.ts';

const KINDS: Kind[] = [
  'not-iterable',
  'iterator',
  'one-shot',
  'restartable',
  'reiterable',
  'collection',
  'sequence',
];

export const isAtLeast = (kind: Kind, least: Kind): boolean =>
  KINDS.indexOf(kind) >= KINDS.indexOf(least);

/** The parts of a law that only an adaptor's view can be held to, since it needs to see the source. */
export function ofView(
  judge: (adaptor: Adaptor) => Promise<Ruling>,
): Pick<Law, 'otherwise' | 'ofAdaptor'> {
  return {
    otherwise: "A view's source is out of sight. Use checkAdaptor.",
    ofAdaptor(adaptor) {
      const { form, settings, report } = adaptor;
      if (!isAtLeast(settings.atMost ?? 'sequence', 'reiterable'))
        return skipped('It makes no view.');
      if (form === 'iterator') return skipped('There is no view of an iterator.');
      if (report.kind === 'not-iterable') return skipped('Its result is not iterable.');
      return report.error ? inconclusive('A plain pass over its result threw.') : judge(adaptor);
    },
  };
}

/** Reads the size of a run's result, or with `index` an item. */
export function ask({ result, source }: Run, index?: number): Settled {
  if (result.type !== 'value') return result;
  const { value } = result;
  const call = index === undefined ? 'the size of result' : `result.at(${index})`;
  const answer = attempt(() =>
    unawaited(index === undefined ? readSize(value) : invoke(value, 'at', index)),
  );
  source.steps.add(call, () => showSettled(answer));
  return answer;
}

/** A pass, then the size and the items at both ends, if the result has those. */
export async function readAll(run: Run): Promise<[what: string, Settled][]> {
  return [
    ['a pass', await run.drive()],
    ['the size', ask(run)],
    ['at(0)', ask(run, 0)],
    ['at(-1)', ask(run, -1)],
  ];
}

export const lazy: Law = {
  clause: 'view.lazy',
  level: 'must',
  ...ofView(async (adaptor) => {
    const run = await adaptor.run();
    const { length } = run.source.reads;
    if (length === 0) return passed('Making the view read no item, so no callback had one.');
    return run.fail(
      'Making the view read its source.',
      'no item read',
      `${counted(length, 'item')} read`,
    );
  }),
};

export const consumesNothing: Law = {
  clause: 'view.consumes-nothing',
  level: 'must',
  ...ofView(async (adaptor) => {
    if (adaptor.form !== 'sequence') return skipped('Only the sequence offers ways to change it.');
    const { items } = adaptor.settings;
    const run = await adaptor.run();
    await readAll(run);
    const left = run.source.items;
    const sameness = new Sameness();
    const [before, after] = [items, left].map((all) =>
      all.map((each) => sameness.printer.item(each)),
    );
    if (sameness.ofItems(before, after) === 'yes') return passed('Its source kept its items.');
    return run.fail('Reading the view changed the items of its source.', show(items), show(left));
  }),
};

export const preserves: Law = {
  clause: 'view.preserves',
  level: 'should',
  ...ofView(async ({ form, report, settings: { atMost = 'sequence' }, run }) => {
    const due = isAtLeast(form, atMost) ? atMost : form;
    if (isAtLeast(report.kind, due))
      return passed(`Over ${named(form)}, it gave a ${report.kind}.`);
    if (!report.ok) return inconclusive('Its result breaks a clause, which lowers its kind.');
    const least = isAtLeast(report.kind, 'reiterable') ? report.kind : 'iterator';
    return (await run()).fail(
      `Its result is of a weaker kind. If it can be no stronger, pass atMost: '${least}'.`,
      due,
      report.kind,
    );
  }),
};
