import { failed, passed, skipped, STALLED, type Ruling } from '../ruling.ts';
import { reproduced, shortfall } from '../subject/likeness.ts';
import { anEnd, unfinished } from '../subject/needs.ts';
import { showOutcome } from '../subject/outcome.ts';
import { playAll } from '../subject/play.ts';
import type { Probe } from '../subject/probe.ts';
import { get, hasMethod, invoke } from '../values/read.ts';
import { showSettled } from '../values/show.ts';
import { attempt, type Task } from '../waiting.ts';
import type { Law } from './law.ts';

export const iterable: Law = {
  clause: 'iterator.iterable',
  level: 'should',
  ofSubject({ first, protocol, isIterator }) {
    if (hasMethod(first.iterator, protocol)) return passed('The iterator is iterable.');
    const key = protocol.description;
    return failed(
      'The iterator is not iterable, so a loop cannot take it.',
      ['subject = make()', ...(isIterator ? [] : [`a = subject[${key}]()`])],
      { expected: `a method ${first.name}[${key}]`, actual: 'none' },
    );
  },
};

export const self: Law = {
  clause: 'iterator.self',
  level: 'must',
  *ofSubject(subject) {
    const { first, protocol, gives, isIterator, options } = subject;
    if (gives === 'another' && (isIterator || !options.as || options.as === 'iterator')) {
      return failed(
        'By its shape it is an iterator, since it has a callable next, yet a request gives another. ' +
          'Guards and adaptors go by shape, and will take it for one pass. ' +
          (isIterator
            ? 'Have the request return this. If next is no step, give it another name.'
            : 'Its next is no step: give it another name, or hand out reiterable(() => subject). ' +
              "To check it as it is, pass as: 'reiterable', 'collection' or 'sequence'."),
        ['subject = make()', 'subject.next → a function', `subject[${protocol.description}]()`],
        { expected: 'subject itself', actual: 'another iterator' },
      );
    }
    if (!hasMethod(first.iterator, protocol)) return skipped('The iterator is not iterable.');
    return yield* reproduced(subject, askForItself);
  },
};

function* askForItself(probe: Probe): Task<Ruling> {
  const { subject } = probe;
  const pass = yield* probe.open().take(Math.min(1, subject.first.items.length));
  if (pass.refusal) return unfinished(subject, pass);
  const given = attempt(() => invoke(pass.iterator, subject.protocol));
  probe.steps.add(`${pass.name}[${subject.protocol.description}]()`);
  if (given.type !== 'value' || given.value !== pass.iterator) {
    if (given.type === 'value') probe.adopt('other', given.value);
    return probe.fail('Asked for an iterator, the iterator did not give itself.', {
      expected: `${pass.name} itself`,
      actual: (given.type === 'value' ? 'another value, ' : '') + showSettled(given),
    });
  }
  const mismatch = yield* shortfall(subject, pass);
  if (!mismatch) return passed('The iterator gave itself.');
  return probe.fail(
    'A request moved the position of the iterator, so nested loops share a cursor. ' +
      'To start afresh, give a new iterator for each request, as a generator method does.',
    mismatch,
  );
}

export const staysDone: Law = {
  clause: 'iterator.stays-done',
  level: 'must',
  needs: [anEnd],
  mutates: true,
  *ofSubject(subject) {
    const resumed = yield* subject.probe((probe) => stepPastEnd(probe, false));
    if (resumed) return resumed;
    if (!subject.options.mutate?.append) {
      return passed('It stayed done. Pass options.mutate.append to try a source that grows.');
    }
    const grown = yield* subject.probe((probe) => stepPastEnd(probe, true));
    return grown ?? passed('It stayed done, even after an append.');
  },
};

/** Gives a ruling unless the pass stays done. */
function* stepPastEnd(probe: Probe, grow: boolean): Task<Ruling | undefined> {
  const pass = yield* probe.open().finish();
  if (!pass.ended) return unfinished(probe.subject, pass);
  const refused = grow ? yield* probe.mutate('append') : undefined;
  if (refused) return refused;
  for (let steps = probe.subject.slow ? 1 : 4; steps > 0; steps--) {
    const outcome = yield* pass.step();
    if (outcome.type === 'end') continue;
    const fault = grow
      ? 'The pass went on after its end, once the source grew.'
      : 'A step after the end was not the end.';
    return probe.fail(fault, { expected: 'the end', actual: showOutcome(outcome) });
  }
}

export const close: Law = {
  clause: 'iterator.close',
  level: 'must',
  *ofSubject(subject) {
    const { first } = subject;
    if (!first.closable) {
      const method = attempt(() => get(first.iterator, 'return') ?? undefined);
      if (method.type === 'value' && method.value === undefined) {
        return skipped('The iterator has no return method, and needs none.');
      }
      return failed(
        'The iterator has a return that cannot be called, so break would throw.',
        ['subject = make()', `${first.name}.return`],
        { expected: 'a method, or nothing', actual: showSettled(method) },
      );
    }
    const found = yield* playAll(subject, 'closing', 'Closing did not end the pass cleanly.', {
      always: [
        ['request a', 'close a', 'close a'],
        ['request a', 'close a', 'step a'],
        ['request a', 'step a', 'close a'],
        ['request a', 'step a', 'close a', 'step a'],
      ],
      unlessSlow: [
        ['request a', 'finish a', 'close a'],
        ['request a', 'empty a', 'close a', 'step a'],
      ],
    });
    if (found) return found;
    return subject.closingStalls
      ? STALLED
      : passed('Closing ended the pass, and could be repeated.');
  },
};
