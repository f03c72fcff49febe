import { passed } from '../ruling.ts';
import { lacks, unfinished } from '../subject/needs.ts';
import { PROMISED, showOutcome } from '../subject/outcome.ts';
import type { Pass } from '../subject/pass.ts';
import { get, orElse } from '../values/read.ts';
import { counted, show } from '../values/show.ts';
import type { Law } from './law.ts';

const RESULT = '{ value, done: false } or { done: true }';

export const step: Law = {
  clause: 'iterator.step',
  level: 'must',
  ofSubject(subject) {
    const { first, repeats, options, isIterator } = subject;
    if (options.as === 'iterator' && !isIterator) {
      const fault = 'The subject is held to being an iterator, but it cannot be stepped.';
      return lacks(subject, fault, 'a method subject.next that gives results');
    }
    const broken = [first, ...repeats].find(
      (pass) => !pass.refusal && pass.stop?.type === 'invalid',
    );
    if (broken) {
      const fault =
        broken.stop === PROMISED
          ? 'A step gave a promise. An async iterator belongs under Symbol.asyncIterator, not Symbol.iterator.'
          : 'A step gave neither an item, nor the end, nor an error.';
      return broken.fail(fault, RESULT, showOutcome(broken.stop!));
    }
    const slip = orElse(() => slipIn(first), undefined);
    if (slip) return first.fail(slip, RESULT, show(first.results.at(-1)));

    const { items, stop } = first;
    if (first.stalled || (stop?.type === 'error' && items.length === 0)) {
      return unfinished(subject, first);
    }
    const given = counted(items.length, 'item');
    return passed(`A pass gave ${given}${stop ? `, then ${showOutcome(stop)}` : ' and went on'}.`);
  },
};

/** A result may leave out `value` or `done`, so a misspelt one shows only over a whole pass. */
function slipIn({ results, ended }: Pass): string | undefined {
  const [first, last] = [results[0], results.at(-1)];
  if (!last) return undefined;
  const strays = Object.keys(last).filter((key) => key !== 'value' && key !== 'done');
  if (!results.some((result) => 'value' in result)) {
    if (!ended && !('done' in last)) {
      return 'No result has value or done, so a loop gets undefined and never ends.';
    }
    if (strays[0]) return `Its results say ${strays[0]}, not value, so every item is undefined.`;
  }
  if (ended || 'done' in last) return undefined;
  const flag = strays.find((key) => {
    const now = get(last, key);
    return typeof now === 'boolean' && (get(last, 'value') === undefined || isLatch(key));
  });
  return flag && `Its results say ${flag}, not done, so a loop never sees the end.`;

  /** Whether the key changed once, and then stayed so. */
  function isLatch(key: string): boolean {
    const change = results.findIndex((result) => get(result, key) !== get(first, key));
    return change > 0 && results.slice(change).every((each) => get(each, key) === get(last, key));
  }
}
