import { allOf, inconclusive, OPAQUE, passed, STALLED, type Ruling } from '../ruling.ts';
import { knownSteps, ORDER, passedIfSteady, shortfall, undisturbed } from '../subject/likeness.ts';
import { onlyIf, someItems, unfinished } from '../subject/needs.ts';
import { showOutcome, type Outcome } from '../subject/outcome.ts';
import type { Pass } from '../subject/pass.ts';
import type { Probe } from '../subject/probe.ts';
import type { Task } from '../waiting.ts';
import type { Law } from './law.ts';

const isAsync = onlyIf((it) => it.async, 'The subject is not async.');
const canClose = onlyIf((it) => it.first.closable, 'The iterator has no return, and needs none.');

const MOST_OVERLAPPING = 8;

function startSteps(probe: Probe, pass: Pass, count: number): Task<Outcome>[] {
  probe.steps.add(
    `${pass.name}.next() is called ${count === 1 ? 'once' : `${count} times`}, and not yet awaited`,
  );
  return Array.from({ length: count }, () => pass.step());
}

export const ordered: Law = {
  clause: 'async.ordered',
  level: 'must',
  needs: [isAsync, someItems],
  *ofSubject(subject) {
    const { first } = subject;
    if (knownSteps(subject) < 2) return inconclusive('There was no second step to overlap.');
    // Two steps that one probe puts in different batches, the other puts in one.
    const rulings = [yield* subject.probe((probe) => overlap(probe, 0))];
    if (rulings[0].status !== 'fail' && knownSteps(subject) > 2) {
      rulings.push(yield* subject.probe((probe) => overlap(probe, 1)));
    }
    // A page may end past the place where time ran out.
    return allOf(first.cutShort ? [...rulings, unfinished(subject, first)] : rulings);
  },
};

/** Goes as far as the plain pass did, in batches of steps that overlap. */
function* overlap(probe: Probe, taken: number): Task<Ruling> {
  const { subject } = probe;
  const { first, sameness } = subject;
  const fault = 'Overlapping calls of next did not get the items in order, each once.';
  const pass = yield* probe.open().take(taken);
  if (pass.stop) return inconclusive(`A pass stopped early: ${pass.describe()}.`);

  const steps = first.items.length + (first.ended ? 1 : 0);
  for (let started = taken; started < steps && !pass.stop; started += MOST_OVERLAPPING) {
    for (const pending of startSteps(probe, pass, Math.min(steps - started, MOST_OVERLAPPING))) {
      const stopped = pass.stop;
      const { type } = yield* pending;
      if (type !== 'stalled' && !(stopped && type === 'item')) continue;
      return probe.fail(fault, { expected: undisturbed(subject, pass), actual: pass.describe() });
    }
  }
  const mismatch = yield* shortfall(subject, pass, ORDER);
  if (mismatch) return probe.fail(fault, mismatch);
  if (pass.stalled) return STALLED;
  if (subject.likeness < ORDER) {
    const lossless = 'No item was lost, but passes have no one order.';
    return { ...passedIfSteady(subject, lossless), status: 'inconclusive' };
  }
  const inOrder = sameness.ofOrder(first.items, pass.items.slice(0, first.items.length)) === 'yes';
  return inOrder ? passed('Overlapping calls got the items in order.') : OPAQUE;
}

export const asyncClose: Law = {
  clause: 'async.close',
  level: 'must',
  needs: [isAsync, canClose],
  *ofSubject(subject) {
    const { first, slow } = subject;
    const taken = Math.min(1, first.items.length);
    const tries = [[0, 0], ...(slow ? [] : [[taken, 0]]), [0, Math.min(1, knownSteps(subject))]];
    for (const [count, pending] of tries) {
      if (subject.closingStalls) return STALLED;
      const found = yield* subject.probe((probe) => closeThenStep(probe, count, pending));
      if (found) return found;
    }
    return passed('Steps after return were the end. Clean-up itself is out of sight.');
  },
};

function* closeThenStep(probe: Probe, taken: number, pending: number): Task<Ruling | undefined> {
  const pass = yield* probe.open().take(taken);
  if (!pass.closable) return undefined;
  const [earlier] = pending ? startSteps(probe, pass, pending) : [];
  if ((yield* pass.close()).type === 'stalled') return STALLED;
  // One that never settles is the next clause's.
  if (earlier) yield* earlier;
  const outcome = yield* pass.step();
  if (outcome.type === 'end') return undefined;
  const mismatch = { expected: 'the end', actual: showOutcome(outcome) };
  return probe.fail('A step after return had settled was not the end.', mismatch);
}

export const noStrandedStep: Law = {
  clause: 'async.no-stranded-step',
  level: 'must',
  needs: [isAsync, canClose],
  *ofSubject(subject) {
    const { first, slow } = subject;
    const count = first.items.length;
    // A step waits where the source ran dry, if it did. Otherwise it may wait anywhere.
    const places = first.stalled ? [count] : slow ? [0] : [0, 1, first.ended ? count : 2];
    for (const taken of new Set(places.filter((place) => place <= count))) {
      if (subject.closingStalls) return STALLED;
      const found = yield* subject.probe((probe) => closeUnderSteps(probe, taken));
      if (found) return found;
    }
    return passed('Steps that were pending at a close settled.');
  },
};

function* closeUnderSteps(probe: Probe, taken: number): Task<Ruling | undefined> {
  const pass = yield* probe.open().take(taken);
  if (!pass.closable) return undefined;
  // Two, since a close may wake only the first or only the last.
  const pending = startSteps(probe, pass, 2);
  if ((yield* pass.close()).type === 'stalled') {
    return inconclusive("The close waited behind a pending step, as an async generator's does.");
  }
  for (const step of pending) {
    const outcome = yield* step;
    if (outcome.type !== 'stalled') continue;
    return probe.fail(
      'A close settled and left an earlier step waiting. If it is only slow, raise options.timeout.',
      { expected: 'an item, the end or an error', actual: showOutcome(outcome) },
    );
  }
}
