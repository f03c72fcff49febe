import { allOf, failed, inconclusive, OPAQUE, passed, STALLED } from '../ruling.ts';
import { likenessOf, NOTHING, passedIfSteady, repeatedItems } from '../subject/likeness.ts';
import { aSecondPass, someItems } from '../subject/needs.ts';
import { play, playAll } from '../subject/play.ts';
import { dryFrom } from '../subject/restarting.ts';
import { counted } from '../values/show.ts';
import type { Law } from './law.ts';

export const notIterator: Law = {
  clause: 'reiterable.not-iterator',
  level: 'must',
  tier: 'restartable',
  ofSubject(subject) {
    if (!subject.isIterator) return passed('The subject is not an iterator.');
    return failed(
      'The subject is an iterator: it has a position of its own.' +
        subject.hint(
          `Its ${subject.size} claims a collection. If that is only a hint, pass as: 'iterator'.`,
        ),
      ['subject = make()', 'subject.next'],
      { expected: 'no such method', actual: 'a function' },
    );
  },
};

export const restarts: Law = {
  clause: 'reiterable.restarts',
  level: 'must',
  tier: 'restartable',
  defining: true,
  *ofSubject(subject) {
    const { first, repeats, spent, isIterator } = subject;
    const fault = 'A new pass did not start afresh.';
    const expected = `a fresh pass: ${first.describe()}`;
    if (spent) return spent.fail(fault, expected);
    if (isIterator) {
      const twice = ['request a', 'finish a', 'request b', 'finish b'] as const;
      const found =
        someItems(subject) ?? (yield* subject.probe((probe) => play(probe, twice, fault)));
      if (found) return found;
    }
    const lacking = aSecondPass(subject);
    if (lacking) return lacking;

    // One that restarts only so many times.
    const dry = dryFrom(repeats);
    if (dry > 0 && repeats.slice(0, dry).every((pass) => likenessOf(subject, pass) > NOTHING)) {
      return repeats[dry].fail(fault, expected);
    }
    const found = yield* playAll(subject, 'restarting', fault, {
      always: [
        ['request a', 'step a', 'request b', 'finish b'],
        ['request a', 'step a', 'close a', 'request b', 'step b'],
      ],
      unlessSlow: [
        ['request a', 'close a', 'request b', 'finish b'],
        ['request a', 'step a', 'close a', 'request b', 'finish b'],
        ['request a', 'empty a', 'request b', 'finish b'],
        ['request a', 'finish a', 'close a', 'request b', 'finish b'],
      ],
    });
    return (
      found ?? passedIfSteady(subject, 'A new pass started afresh, however the last was left.')
    );
  },
};

export const independent: Law = {
  clause: 'reiterable.independent',
  level: 'must',
  tier: 'reiterable',
  needs: [aSecondPass],
  defining: true,
  *ofSubject(subject) {
    const found = yield* playAll(subject, 'independence', 'One pass disturbed another.', {
      always: [
        ['request a', 'step a', 'request b', 'close b', 'step a'],
        ['request a', 'step a', 'step a', 'request b', 'step b', 'step a'],
      ],
      unlessSlow: [
        ['request a', 'request b', 'alternate'],
        ['request a', 'step a', 'request b', 'finish b', 'finish a'],
        ['request a', 'step a', 'request b', 'step b', 'close b', 'finish a'],
        ['request a', 'step a', 'request b', 'step b', 'close a', 'finish b'],
        ['request a', 'step a', 'request b', 'step b', 'finish a', 'finish b'],
      ],
    });
    return found ?? passedIfSteady(subject, 'Interleaved passes left each other alone.');
  },
};

export const sameItems: Law = {
  clause: 'reiterable.same-items',
  level: 'must',
  tier: 'reiterable',
  needs: [aSecondPass],
  defining: true,
  ofSubject(subject) {
    const { first, repeats, sameness } = subject;
    const items = repeatedItems(subject);
    const rulings = repeats.map((pass) => {
      if (pass.stalled) return STALLED;
      const whole = first.ended || pass.stop !== undefined;
      const same = whole
        ? sameness.ofItems(items, pass.items)
        : sameness.ofOrder(items, pass.items);
      if (whole && (same === 'no' || first.ended !== pass.ended)) {
        const hint = subject.hint(
          "If they may, as a sampler's do, or a view's that numbers an unstable order, pass as: 'restartable'.",
        );
        const expected = `what the first pass gave, in any order: ${first.describe()}`;
        return pass.fail(`Two passes gave different items.${hint}`, expected);
      }
      if (same === 'unknown') return OPAQUE;
      if (same === 'no') {
        return inconclusive(
          'Passes start differently, but with no end only their order may differ.',
        );
      }
      const given = `${first.ended ? '' : 'first '}${counted(items.length, 'item')}`;
      return passed(`${repeats.length + 1} passes gave the same ${given}.`);
    });
    return allOf(rulings);
  },
};
