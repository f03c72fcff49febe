import { allOf, inconclusive, OPAQUE, passed, type Ruling } from '../ruling.ts';
import {
  NOTHING,
  passedIfSteady,
  repeatsDiffer,
  reproduced,
  stableOrder,
} from '../subject/likeness.ts';
import { anEnd, lacks, onlyIf, someItems, unfinished } from '../subject/needs.ts';
import { showItems } from '../subject/outcome.ts';
import { playAll } from '../subject/play.ts';
import { mutationsOf, type Mutation, type Probe } from '../subject/probe.ts';
import { offers } from '../values/read.ts';
import { counted, showSettled } from '../values/show.ts';
import type { Task } from '../waiting.ts';
import type { Law } from './law.ts';

export const finite: Law = {
  clause: 'collection.finite',
  level: 'must',
  tier: 'collection',
  needs: [anEnd],
  ofSubject: ({ first, repeats }) =>
    repeats.every((pass) => pass.stop)
      ? passed(`A pass ended after ${counted(first.items.length, 'item')}.`)
      : inconclusive('The first pass ended, but a later one went on for longer.'),
};

export const size: Law = {
  clause: 'collection.size',
  level: 'must',
  tier: 'collection',
  defining: true,
  mutates: true,
  *ofSubject(subject) {
    if (!subject.size) {
      const fault = 'The subject is held to being a collection, but it has no size.';
      return lacks(subject, fault, "a numeric size or length (a string's or a function's is none)");
    }
    const rulings = [yield* subject.probe(compareSize)];
    if (rulings[0].status !== 'pass') return rulings[0];

    if (subject.restarts === 'yes' && subject.likeness > NOTHING) {
      const changed = yield* playAll(subject, 'size', 'Making a pass changed the size.', {
        always: [['request a', 'step a', 'size']],
        unlessSlow: [['request a', 'finish a', 'size']],
      });
      if (changed) return changed;
    }
    for (const mutation of mutationsOf(subject)) {
      rulings.push(yield* subject.probe((probe) => compareSize(probe, mutation)));
    }
    return allOf(rulings);
  },
};

/** Reads the size, then counts a pass. */
function* compareSize(probe: Probe, mutation?: Mutation): Task<Ruling> {
  const { subject } = probe;
  const { first, size, likeness } = subject;
  if (mutation) {
    probe.read(size!);
    const refused = yield* probe.mutate(mutation);
    if (refused) return refused;
  }
  const read = probe.read(size!);
  const claimed = read.type === 'value' ? read.value : undefined;
  const pass = yield* probe.open().finish();
  const count = pass.items.length;
  const fault = mutation
    ? 'After a change, the size is not the number of items in a pass.'
    : 'The size is not the number of items in a pass.' +
      subject.hint(`If ${size} means something else, pass as: 'reiterable'.`);
  const wrong = (expected: string) => probe.fail(fault, { expected, actual: showSettled(read) });

  if (pass.ended) {
    // Right, but at the cost of the pass: that is the next clause.
    const consumed = !mutation && likeness > NOTHING && claimed === first.items.length;
    if (claimed !== count && !consumed) return wrong(`a size of ${count}`);
    return passed('The size was the number of items in a pass.');
  }
  // A size past 2^53 may throw, and no pass can be counted that far.
  if (read.type === 'value') {
    if (!Number.isInteger(claimed)) return wrong('a whole number, since a collection is finite');
    if ((claimed as number) < count) return wrong(`a size of at least ${count}`);
  }
  return anEnd(subject) ?? unfinished(subject, pass);
}

export const sizeConsumesNothing: Law = {
  clause: 'collection.size-consumes-nothing',
  level: 'must',
  tier: 'collection',
  needs: [(it) => (it.size ? undefined : inconclusive('It has no size to read.')), someItems],
  defining: true,
  *ofSubject(subject) {
    const found = yield* playAll(subject, 'reading the size', 'Reading the size changed a pass.', {
      always: [['size', 'request a', 'finish a']],
      unlessSlow: [['request a', 'step a', 'size', 'finish a']],
    });
    return found ?? passedIfSteady(subject, 'Reading the size changed no pass.');
  },
};

export const reversed: Law = {
  clause: 'collection.reversed',
  level: 'must',
  tier: 'collection',
  needs: [
    onlyIf((it) => offers(it.value, 'toReversed'), 'The subject offers no toReversed.'),
    anEnd,
  ],
  mutates: true,
  ofSubject: (subject) => reproduced(subject, walkBothWays),
};

function* walkBothWays(probe: Probe): Task<Ruling> {
  const { subject } = probe;
  const { sameness } = subject;
  if (repeatsDiffer(subject)) {
    return inconclusive('Passes differ, so a reverse pass has nothing to be compared with.');
  }
  const forward = yield* probe.open().finish();
  const reverse = yield* (yield* probe.openOn('toReversed', 'reverse')).finish();
  if (!forward.ended || reverse.stalled)
    return unfinished(subject, forward.ended ? reverse : forward);

  const ordered = stableOrder(subject) !== 'no';
  const expected = forward.items.toReversed();
  const same = sameness[ordered ? 'ofOrder' : 'ofItems'](expected, reverse.items);
  const order = ordered ? 'last to first' : 'in some order';
  if (reverse.ended && same === 'unknown') return OPAQUE;
  if (reverse.ended && same === 'yes') return passed(`A reverse pass gave the items, ${order}.`);
  return probe.fail(`A reverse pass did not give the items of a pass, ${order}.`, {
    expected: `${showItems(expected)}, then the end`,
    actual: reverse.describe(),
  });
}
