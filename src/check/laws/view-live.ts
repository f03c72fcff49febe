import { CHANGES, type Adaptor } from '../consumer/adaptor.ts';
import { sameAnswer } from '../consumer/consumer.ts';
import { anyOf, inconclusive, passed, type Ruling } from '../ruling.ts';
import { control, COUNT, ITEMS, likenessOf, NOTHING } from '../subject/likeness.ts';
import { aMutation, anEnd, aSecondPass, unfinished } from '../subject/needs.ts';
import { mutationsOf, type Mutation, type Probe } from '../subject/probe.ts';
import type { Subject } from '../subject/subject.ts';
import { offers, orElse } from '../values/read.ts';
import { Sameness } from '../values/sameness.ts';
import { show, showSettled } from '../values/show.ts';
import type { Settled, Task } from '../waiting.ts';
import type { Law, Tier } from './law.ts';
import { compareIndexes } from './sequence.ts';
import { isAtLeast, ofView, readAll } from './view.ts';

export const live: Law = {
  clause: 'view.live',
  level: 'must',
  tier: 'reiterable',
  needs: [
    aMutation,
    anEnd,
    (subject) => (subject.restarts === 'no' ? aSecondPass(subject) : undefined),
  ],
  mutates: true,
  *ofSubject(subject, held) {
    if (subject.repeats.some((pass) => likenessOf(subject, pass) <= COUNT)) return UNSTEADY;
    const rulings: Ruling[] = [];
    for (const mutation of mutationsOf(subject)) {
      const shows = yield* showsInFirstPass(subject, mutation);
      rulings.push(yield* subject.probe((probe) => readAgain(probe, held, mutation, shows)));
    }
    return anyOf(rulings);
  },
  ofAdaptor: ofView(compareWithFresh).ofAdaptor,
};

const UNSTEADY = inconclusive('Passes differ even when nothing has changed.');
const SHOWN = passed('A change to the source showed in everything that was read.');
const UNSEEN = inconclusive(
  'No mutation showed in a pass. Either the subject is a copy, or the change lies outside it.',
);

/** Whether the change shows in a subject that nobody has read yet, and so has cached nothing. */
function* showsInFirstPass(subject: Subject, mutation: Mutation): Task<boolean> {
  if (subject.shared) return false;
  const likeness = yield* subject.probe(function* (probe) {
    if (yield* probe.mutate(mutation)) return ITEMS;
    return likenessOf(subject, yield* probe.open().finish());
  });
  const differs = () => likeness < Math.min(subject.likeness, ITEMS);
  if (differs() && likeness > NOTHING) yield* control(subject);
  return differs();
}

/** Reads everything, so that whatever caches does, then changes the source and reads it again. */
function* readAgain(probe: Probe, held: Tier, mutation: Mutation, shows: boolean): Task<Ruling> {
  const { subject } = probe;
  const size = held === 'reiterable' ? undefined : subject.size;
  const indexed = held === 'sequence' && offers(probe.value, 'at');
  const before = yield* probe.open().finish();
  // A size or an index that is wrong from the start is another clause's fault.
  const wasSized = size && showSettled(probe.read(size)) === String(before.items.length);
  const wasIndexed = indexed && (yield* compareIndexes(probe, before)).status !== 'fail';

  const refused = yield* probe.mutate(mutation);
  if (refused) return refused;
  const newSize = wasSized && showSettled(probe.read(size));
  const after = yield* probe.open().finish();
  if (!after.ended) return unfinished(subject, after);

  const changed = subject.sameness.ofItems(before.items, after.items) === 'no';
  if (!changed && shows && before.items.length === subject.first.items.length) {
    const mismatch = { expected: 'a pass that shows the change', actual: after.describe() };
    return probe.fail('A change shows only if it comes before the first pass.', mismatch);
  }
  if (newSize && newSize !== String(after.items.length)) {
    const mismatch = {
      expected: `a size of ${after.items.length}, as in the pass`,
      actual: newSize,
    };
    return probe.fail('After a change, the size and a new pass disagree.', mismatch);
  }
  const index = wasIndexed && (yield* compareIndexes(probe, after));
  if (index && index.status === 'fail') {
    return { ...index, message: 'After a change, the index and a new pass disagree.' };
  }
  return changed ? SHOWN : UNSEEN;
}

/** With the source in hand, a view made after the change shows what an older one should. */
async function compareWithFresh({ report, run, settings }: Adaptor): Promise<Ruling> {
  if (!isAtLeast(report.kind, 'restartable')) return inconclusive('Its result has only one pass.');
  if (report.traits.stableOrder === 'no') return UNSTEADY;
  const leaveAfter = report.traits.finite === 'yes' ? undefined : 2 * settings.items.length;
  const sameness = new Sameness(settings.equals);
  const differ = (what: string, a: Settled, b: Settled): boolean => {
    if (what === 'the size' || a.type !== 'value' || b.type !== 'value')
      return sameAnswer(a, b) === 'no';
    const [left, right] = [a.value, b.value].map((value) =>
      (what === 'a pass' ? (value as unknown[]) : [value]).map((each) =>
        sameness.printer.item(each),
      ),
    );
    // An index out of range gives `undefined`, which `equals` may not expect.
    return orElse(() => sameness.ofOrder(left, right) === 'no', false);
  };

  let ruling = inconclusive('No change to the source bore on its result.');
  for (const change of Object.values(CHANGES)) {
    const old = await run({ leaveAfter });
    const before = await readAll(old);
    const { items, steps } = old.source;
    change(items);
    steps.add(`the source changes to ${show(items)}`);
    const [after, fresh] = [await readAll(old), await readAll(await run({ items, leaveAfter }))];
    for (const [index, [what, answer]] of after.entries()) {
      const due = fresh[index][1];
      if (differ(what, answer, due)) {
        const fault = `After a change to the source, ${what} is not what a new view gives.`;
        return old.fail(fault, showSettled(due), showSettled(answer));
      }
      if (differ(what, before[index][1], due)) ruling = SHOWN;
    }
  }
  return ruling;
}
