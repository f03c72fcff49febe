// A probe's pass should be as like the plain pass as undisturbed passes are. So a `make` that stamps
// its items with the time, or a subject that shuffles them, lowers the demand and raises no alarm.

import type { Answer } from '../report.ts';
import { inconclusive, passed, type Mismatch, type Ruling } from '../ruling.ts';
import type { Item } from '../values/printer.ts';
import { counted } from '../values/show.ts';
import type { Task } from '../waiting.ts';
import { showItems } from './outcome.ts';
import type { Pass } from './pass.ts';
import type { Probe } from './probe.ts';
import type { Subject } from './subject.ts';

/** What two passes have in common. Each level includes those before it. */
export const [NOTHING, COUNT, ITEMS, ORDER] = [0, 1, 2, 3];

/** How many items of a pass with no end in sight a probe takes. */
const WINDOW = 32;

/** How many steps are known to have an answer, and are cheap enough for every probe to take. */
export function knownSteps({ first }: Subject): number {
  if (first.ended) return first.items.length + 1;
  return first.cutShort ? first.cheap : Math.min(first.items.length, WINDOW);
}

export function likenessOf(subject: Subject, { items, ended }: Pass): number {
  const { first, sameness } = subject;
  if (first.ended) {
    if (!ended || items.length !== first.items.length) return NOTHING;
    if (sameness.ofOrder(first.items, items) !== 'no') return ORDER;
    return sameness.ofItems(first.items, items) === 'no' ? COUNT : ITEMS;
  }
  if (items.length < knownSteps(subject)) return NOTHING;
  const [a, b] = [first.items.slice(0, items.length), items.slice(0, first.items.length)];
  return sameness.ofOrder(a, b) === 'no' ? COUNT : ORDER;
}

/** The items of the plain pass that its repeats were asked for. */
export function repeatedItems({ first }: Subject): Item[] {
  return first.cutShort ? first.items.slice(0, first.cheap) : first.items;
}

/** Whether a repeat of the plain pass surely gave other items. */
export function repeatsDiffer({ first, repeats, sameness }: Subject): boolean {
  return repeats.some((pass) => sameness.ofItems(first.items, pass.items) === 'no');
}

/** Whether the repeats of the plain pass had its order. */
export function stableOrder(subject: Subject): Answer {
  const items = repeatedItems(subject);
  const answers = subject.repeats.map((pass) => subject.sameness.ofOrder(items, pass.items));
  return answers.includes('no') ? 'no' : answers.includes('unknown') ? 'unknown' : 'yes';
}

/** Lowers the demand to what an undisturbed pass bears out. */
export function allowFor(subject: Subject, pass: Pass): void {
  subject.likeness = Math.min(subject.likeness, likenessOf(subject, pass));
}

/** Takes plain passes over fresh subjects, in case they differ by themselves. */
export function* control(subject: Subject, count?: number, items = WINDOW): Task<Pass[]> {
  // Few items can agree by luck.
  count ??= subject.first.items.length <= 4 && !subject.slow ? 16 : 1;
  const passes: Pass[] = [];
  while (passes.length < count && !passes.at(-1)?.stalled) {
    passes.push(yield* subject.probe((probe) => probe.open().finish(items)));
    allowFor(subject, passes.at(-1)!);
  }
  return passes;
}

/**
 * Finishes a pass and says how it falls short, if it does. Order may differ between passes, so it
 * counts only on `demand`, or if there is no end to count the items at.
 */
export function* shortfall(
  subject: Subject,
  pass: Pass,
  demand = subject.first.ended ? ITEMS : ORDER,
): Task<Mismatch | undefined> {
  yield* pass.take(knownSteps(subject));
  if (pass.stalled) return undefined;
  const likeness = likenessOf(subject, pass);
  const fallsShort = () => likeness < Math.min(subject.likeness, demand);
  if (!fallsShort()) return void allowFor(subject, pass);
  const mismatch = { expected: undisturbed(subject, pass), actual: pass.describe() };
  yield* control(subject, undefined, Math.max(WINDOW, pass.items.length));
  // If `make` gives one subject each time, a probe that spoils it spoils the controls too.
  return fallsShort() || (subject.shared && subject.likeness === NOTHING) ? mismatch : undefined;
}

export function undisturbed(subject: Subject, pass: Pass): string {
  const { items, ended } = subject.first;
  const known = ended ? items : items.slice(0, Math.max(knownSteps(subject), pass.items.length));
  const shown = subject.likeness >= ITEMS ? showItems(known) : counted(known.length, 'item');
  return `what an undisturbed pass gives: ${shown}${ended ? ', then the end' : ' and more'}`;
}

/** Passes, unless the probes had nothing to compare their passes with. */
export function passedIfSteady({ likeness }: Subject, message: string): Ruling {
  if (likeness > NOTHING) return passed(message);
  return inconclusive(
    'Undisturbed passes differ in length, so there is nothing to compare a disturbed one with.',
  );
}

/**
 * A failure of `body`, if it comes three times in a row. A `make` that now and then gives other
 * items, by chance, slips past the controls but doesn't do that.
 */
export function* reproduced<R extends Ruling | undefined>(
  subject: Subject,
  body: (probe: Probe) => Task<R>,
): Task<R> {
  const found = yield* subject.probe(body);
  // A subject that is given each time is no longer what the first probe met.
  for (let replays = 0; found?.status === 'fail' && !subject.shared && replays < 2; replays++) {
    const again = yield* subject.probe(body);
    if (again?.status !== 'fail') return again;
  }
  return found;
}
