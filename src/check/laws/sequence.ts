import { allOf, inconclusive, OPAQUE, passed, STALLED, type Ruling } from '../ruling.ts';
import { repeatedItems, stableOrder } from '../subject/likeness.ts';
import { anEnd, aSecondPass, lacks, unfinished } from '../subject/needs.ts';
import type { Pass } from '../subject/pass.ts';
import type { Probe } from '../subject/probe.ts';
import { offers } from '../values/read.ts';
import { show, showSettled } from '../values/show.ts';
import type { Task } from '../waiting.ts';
import type { Law } from './law.ts';

/** `includes` and `at` may take linear time, so asking about every item would be quadratic. */
const MOST_SAMPLES = 256;

/** Every index below `count` if there are few, else an even spread with the first and the last. */
export function sampleIndexes(count: number): number[] {
  const length = Math.min(count, MOST_SAMPLES);
  const stride = count > length ? (count - 1) / (length - 1) : 1;
  return Array.from({ length }, (_, index) => Math.round(index * stride));
}

export const oneOrder: Law = {
  clause: 'sequence.stable-order',
  level: 'must',
  tier: 'sequence',
  needs: [aSecondPass],
  defining: true,
  ofSubject(subject) {
    const { first, repeats, sameness } = subject;
    const items = repeatedItems(subject);
    const rulings = repeats.map((pass) => {
      if (pass.stalled) return STALLED;
      const same = sameness.ofOrder(items, pass.items);
      if (same === 'yes') return passed(`${repeats.length + 1} passes had one order.`);
      if (same === 'unknown') return OPAQUE;
      if (first.ended && sameness.ofItems(items, pass.items) === 'no') {
        return inconclusive('Passes give different items, so their orders cannot be compared.');
      }
      const expected = `the order of the first pass: ${first.describe()}`;
      return pass.fail('Two passes gave the items in different orders.', expected);
    });
    return allOf(rulings);
  },
};

export const index: Law = {
  clause: 'sequence.index',
  level: 'must',
  tier: 'sequence',
  needs: [
    (subject) =>
      offers(subject.value, 'at')
        ? aSecondPass(subject)
        : lacks(
            subject,
            'It is held to being a sequence, but has no index.',
            'a method subject.at',
          ),
  ],
  defining: true,
  ofSubject: (subject) =>
    stableOrder(subject) === 'no'
      ? inconclusive('Passes differ, so there is no one item for an index to give.')
      : subject.probe(function* (probe) {
          return yield* compareIndexes(probe, yield* probe.open().finish());
        }),
};

/** Compares `at` with a pass over the same subject. */
export function* compareIndexes(probe: Probe, { items, ended }: Pass): Task<Ruling> {
  const { sameness } = probe.subject;
  const forwards = sampleIndexes(items.length);
  const backwards = ended ? forwards.map((position) => -1 - position) : [];
  let ruling = passed('Every index that was tried gave that item of a pass.');
  for (const position of [...forwards, ...backwards]) {
    const expected = items.at(position)!;
    const answer = yield* probe.ask('at', position);
    if (answer.type === 'stalled') return STALLED;
    if (answer.type === 'value') {
      const same = sameness.ofItem(expected, sameness.printer.item(answer.value));
      if (same === 'yes') continue;
      // An opaque object may be a copy of the right item, unless it is another item of the pass.
      if (same === 'unknown' && !items.some((item) => item.value === answer.value)) {
        ruling = OPAQUE;
        continue;
      }
    }
    probe.note('at', position, answer);
    const fault =
      position < 0
        ? 'A negative index did not count from the end.'
        : 'An index did not give that item of a pass.';
    return probe.fail(fault, { expected: show(expected.value), actual: showSettled(answer) });
  }
  return ruling;
}

export const bounds: Law = {
  clause: 'sequence.bounds',
  level: 'must',
  tier: 'sequence',
  needs: [(it) => (offers(it.value, 'at') ? anEnd(it) : inconclusive('It has no at to call.'))],
  ofSubject: (subject) => subject.probe(askOutOfRange),
};

function* askOutOfRange(probe: Probe): Task<Ruling> {
  const pass = yield* probe.open().finish();
  if (!pass.ended) return unfinished(probe.subject, pass);
  const count = pass.items.length;
  // The last two are in range again for an index that is cut down to 32 bits.
  for (const position of [count, count + 1, -count - 1, -2 * count - 2, 2 ** 32, -(2 ** 32)]) {
    const answer = yield* probe.ask('at', position);
    if (answer.type === 'stalled') return STALLED;
    if (answer.type === 'value' && answer.value === undefined) continue;
    probe.note('at', position, answer);
    const mismatch = { expected: 'undefined', actual: showSettled(answer) };
    return probe.fail('An index out of range did not give undefined.', mismatch);
  }
  return passed('An index out of range gave undefined, on either side.');
}
