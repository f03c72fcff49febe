import { passed, skipped } from '../ruling.ts';
import { knownSteps, likenessOf, NOTHING } from '../subject/likeness.ts';
import { aSecondPass, lacks, onlyIf } from '../subject/needs.ts';
import { throwsAtOnce } from '../subject/restarting.ts';
import { offers } from '../values/read.ts';
import type { Law } from './law.ts';

export const givesIterator: Law = {
  clause: 'iterable.gives-iterator',
  level: 'must',
  *ofSubject(subject, held) {
    const { value, protocol, isIterator, gives, first, repeats } = subject;
    if (!offers(value, protocol)) {
      const mayBeBare = isIterator && held === 'iterable' && subject.options.as !== 'iterable';
      if (mayBeBare) return skipped('The subject is only an iterator.');
      const expected = `a method subject[${protocol.description}]`;
      return lacks(subject, 'The subject is not iterable.', expected);
    }
    const requested =
      isIterator && !gives
        ? yield* subject.probe(function* (probe) {
            probe.open();
            return yield* probe.request().take(0);
          })
        : first;
    // A later request may throw: that is how a one-shot says that it is spent.
    const refused = requested.refusal
      ? requested
      : repeats.find(({ refusal }) => refusal?.type === 'invalid');
    return (
      refused?.fail('A request gave no iterator.', 'an object with a next method') ??
      passed('A request gave an iterator.')
    );
  },
};

export const loudWhenSpent: Law = {
  clause: 'iterable.loud-when-spent',
  level: 'should',
  needs: [
    onlyIf((it) => !it.isIterator, 'The subject is an iterator, which shows that it has one pass.'),
    onlyIf((it) => it.restarts !== 'yes', 'The subject restarts, so it is never spent.'),
  ],
  *ofSubject(subject, held) {
    const { spent } = subject;
    if (held !== 'iterable') return skipped('The subject is held to restarting instead.');
    if (!spent) return aSecondPass(subject)!;
    const fault = 'It has only one pass, and a second comes up short without an error.';
    const expected = 'an error from the second request';
    if (!throwsAtOnce(spent)) return spent.fail(fault, expected);

    // One that is loud once finished may still be silent when its first pass was left early.
    const comparable = subject.first.items.length > 0 && subject.likeness > NOTHING;
    for (const closing of comparable ? [false, true] : []) {
      const second = yield* subject.probe(function* (probe) {
        const left = yield* probe.open().take(1);
        if (closing) yield* left.release();
        return yield* probe.open().take(knownSteps(subject));
      });
      if (second.ended && likenessOf(subject, second) === NOTHING)
        return second.fail(fault, expected);
    }
    return passed('A second pass threw.');
  },
};
