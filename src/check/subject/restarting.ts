import type { Answer } from '../report.ts';
import type { Task } from '../waiting.ts';
import type { Pass } from './pass.ts';
import type { Subject } from './subject.ts';

export function throwsAtOnce(pass: Pass): boolean {
  return pass.items.length === 0 && pass.stop?.type === 'error';
}

/** The place from which two or more passes, and all that follow, give nothing. Else -1. */
export function dryFrom(passes: readonly Pass[]): number {
  const isDry = (pass: Pass) => pass.items.length === 0 && pass.stop !== undefined && !pass.stalled;
  const dry = passes.findIndex(isDry);
  return dry !== -1 && passes.length - dry > 1 && passes.slice(dry).every(isDry) ? dry : -1;
}

/** Tells a one-shot from a restartable whose passes merely differ. Sets `restarts` and `spent`. */
export function* findRestarting(subject: Subject): Task<void> {
  const found = subject.isIterator ? 'no' : yield* compareWithSecond(subject);
  subject.restarts = typeof found === 'string' ? found : 'no';
  if (typeof found !== 'string') subject.spent = found;
}

function* compareWithSecond(subject: Subject): Task<Answer | Pass> {
  const { first, repeats, sameness } = subject;
  const [second] = repeats;
  if (!second || second.stalled) return 'unknown';
  if (first.items.length === 0) {
    if (repeats.some((pass) => pass.items.length > 0)) return 'yes';
    return second.refusal || (first.ended && throwsAtOnce(second)) ? second : 'unknown';
  }
  const given = new Set(first.items.map((item) => item.print));
  const givesAgain = second.items.some((item) => given.has(item.print));
  // Each pass takes the next few items of one source, until there are none.
  if (dryFrom(repeats) !== -1 && !givesAgain) return second;
  if (first.stop) return 'yes';

  // With no end in sight, a one-shot shows by going on from where the last pass was left. That is
  // tried at two places, since a restartable may start anywhere.
  const length = Math.min(8, first.items.length - 3, second.items.length);
  if (length < 1) return 'unknown';
  const startsAt = (pass: Pass, start: number): Answer =>
    sameness.ofOrder(pass.items.slice(0, length), first.items.slice(start, start + length));
  const resumed: Pass[] = [];
  for (const taken of [2, 3]) {
    const next = yield* subject.probe(function* (probe) {
      yield* probe.open().take(taken);
      return yield* probe.open().take(length);
    });
    if (startsAt(next, taken) === 'yes') resumed.push(next);
  }
  // A cycle may resume at its start.
  const spent = resumed.length === 2 && resumed.find((pass) => startsAt(pass, 0) === 'no');
  if (spent) return spent;
  // Passes that never agree may be a random sampler's, or stretches of one random stream.
  const rearranged = givesAgain && given.size === first.items.length;
  return startsAt(second, 0) === 'yes' || rearranged ? 'yes' : 'unknown';
}
