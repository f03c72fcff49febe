import type { Run } from '../consumer/run.ts';
import { sameOutcome, type Consumer } from '../consumer/consumer.ts';
import { counted, show } from '../values/show.ts';
import { inconclusive, passed, type Ruling } from '../ruling.ts';
import type { Law } from './law.ts';

/**
 * Each item that is easily taken for the end, with a truthy one that compares and adds up alike. A
 * consumer that stops at both is testing the items, as `takeWhile` does.
 */
const SUSPECTS: readonly (readonly [item: unknown, twin: unknown])[] = [
  [undefined, {}],
  [null, []],
  [0, []],
  ['', []],
  [false, []],
  [NaN, {}],
];

const stepsOf = (run: Run): number => Math.max(0, ...run.source.passes.map((pass) => pass.steps));

const fewestSteps = (run: Run): number => Math.min(...run.source.passes.map((pass) => pass.steps));

/** A consumer that refuses an item has a message for that, or closes the source as it leaves. */
const throwsAsAtEnd = (odd: Run, cut: Run): boolean =>
  odd.describe() === cut.describe() && !odd.source.closed;

export const anyItem: Law = {
  clause: 'consumer.any-item',
  level: 'must',
  async ofConsumer({ plain: [plain], obstacle, run }) {
    if (obstacle) return obstacle;
    const { items } = plain.plan;
    const steps = Math.min(stepsOf(plain), items.length + 1);
    if (steps < 2) return inconclusive('It takes too few steps to show whether it would go on.');
    // The first item is often read apart from the loop, to seed it or to see if there is any.
    const later = steps > 2 ? await tryOddItems(run, plain, 1) : undefined;
    if (later && later.status !== 'pass') return later;
    const first = await tryOddItems(run, plain, 0);
    return first.status === 'fail' ? first : (later ?? first);
  },
};

async function tryOddItems(run: Consumer['run'], plain: Run, position: number): Promise<Ruling> {
  const { items } = plain.plan;
  const runWith = (item: unknown) =>
    run({ ...plain.plan, items: items.map((each, i) => (i === position ? item : each)) });
  const cut = await run({ ...plain.plan, items: items.slice(0, position) });

  let fault: Ruling | undefined;
  let wentOn = false;
  for (const [item, twin] of SUSPECTS) {
    const odd = await runWith(item);
    if (odd.outcome.type === 'stalled') break;
    if (item === undefined) wentOn = stepsOf(odd) > position + 1;
    const taken = fewestSteps(odd);
    if (taken >= fewestSteps(plain) || taken > position + 2) continue;
    if (odd.outcome.type === 'error' && !throwsAsAtEnd(odd, cut)) continue;
    if (fewestSteps(await runWith(twin)) <= taken) continue;
    // With a result that a source ending there wouldn't give, it has found what it looked for.
    if (sameOutcome(odd, cut) === 'no') {
      if (odd.source.closed) return SEARCHES;
      if (taken > position + 1) continue;
    }
    fault ??= odd.fail(
      `It took the item ${show(item)} for the end. If it stops there on purpose, allow this clause.`,
      `${counted(stepsOf(plain), 'step')}, as with other items`,
      counted(taken, 'step'),
    );
  }
  if (fault) return fault;
  return wentOn
    ? passed('It went on past undefined, and took no falsy item for the end.')
    : SEARCHES;
}

const SEARCHES = inconclusive('It stops or throws at an odd item for reasons of its own.');
