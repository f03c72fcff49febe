import { sizeKey } from '../../reference/core/shape.ts';
import { get, hasMethod, invoke, orElse } from '../values/read.ts';
import { attempt, unawaited, type Task } from '../waiting.ts';
import { allowFor, control } from './likeness.ts';
import { PROMISED } from './outcome.ts';
import type { Probe } from './probe.ts';
import { findRestarting } from './restarting.ts';
import type { Subject } from './subject.ts';

/** An async subject is slow if its first four steps take more milliseconds than this. */
const SLOW = 10;

/** Reads the subject's shape and takes plain passes over it. Every law starts from these. */
export function* observe(subject: Subject): Task<void> {
  const disturbed = yield* subject.probe(function* (probe) {
    if (yield* readShape(subject, probe)) return true;
    yield* takePlainPasses(subject, probe);
  });
  if (disturbed) yield* subject.probe((probe) => takePlainPasses(subject, probe));

  yield* findRestarting(subject);
  const { first, repeats, restarts, slow } = subject;
  if (restarts === 'yes') for (const pass of repeats) allowFor(subject, pass);
  if (first.items.length === 0) return;
  const others = slow
    ? [yield* subject.probe((probe) => probe.open().take(1))]
    : yield* control(subject, rounds(subject));
  subject.stale = others.every((pass) => pass.items.length === 0);
}

/** Says whether it had to step the subject. */
function* readShape(subject: Subject, probe: Probe): Task<boolean> {
  const value = (subject.value = probe.value);
  const [sync, async] = [Symbol.iterator, Symbol.asyncIterator].map((key) => hasMethod(value, key));
  if (subject.caller !== 'check') subject.async = async || !sync;
  else if (async && !sync) throw subject.needsAsync('an async iterable');

  subject.isIterator = hasMethod(value, 'next');
  const given = subject.isIterator && attempt(() => invoke(value, subject.protocol));
  if (!given || given.type !== 'value' || !hasMethod(given.value, 'next')) return false;
  subject.gives = given.value === value ? 'itself' : 'another';
  if (subject.gives === 'itself') return false;

  // Its `next` may be about something else, as a tree's `next(node)` is. That fails `iterator.self`,
  // and the other laws then go by the iterators that it gives.
  const other = probe.adopt('other', given.value);
  const answer = yield* probe.call(() => invoke(value, 'next'));
  if (answer.type === 'value') subject.isIterator = isResult(answer.value);
  else subject.isIterator = !['item', 'end'].includes((yield* other.step()).type);
  if (subject.isIterator) probe.adopt('subject', value);
  return true;
}

function isResult(answer: unknown): boolean {
  const known = (key: string) => key === 'value' || key === 'done';
  const fits = () => ['value', 'done'].some((key) => key in (answer as object));
  return orElse(() => fits() && Object.keys(answer as object).every(known), false);
}

function* takePlainPasses(subject: Subject, probe: Probe): Task<void> {
  const { async, limit, repeats, isIterator } = subject;
  const first = (subject.first = probe.open());
  const start = Date.now();
  yield* first.take(Math.min(4, limit + 1));
  const slow = async && Date.now() - start > SLOW;
  // One item more than the limit shows whether it ends there.
  yield* first.walk(limit + 1, async ? 16 : 4);
  subject.slow = slow || first.cutShort !== undefined;
  const bare = isIterator && !hasMethod(first.iterator, Symbol.iterator);
  if (subject.caller === 'check' && first.stop === PROMISED && bare) {
    throw subject.needsAsync('an iterator whose steps are promises');
  }
  yield* first.release();

  const count = isIterator || first.refusal ? 0 : rounds(subject);
  while (repeats.length < count && !repeats.at(-1)?.stalled) {
    const pass = probe.open();
    repeats.push(yield* first.ended ? pass.take(2 * first.items.length + 16) : pass.finish());
    yield* pass.release();
  }
  // Last, in case reading the size consumes something.
  subject.size = readSizeKey(probe.value);
}

/** How many passes it takes to tell chance from habit: a short one can agree by luck. */
function rounds({ async, slow, first }: Subject): number {
  const [items, most] = slow ? [0, 2] : async ? [12, 4] : [200, 24];
  return Math.max(2, Math.min(most, Math.floor(items / Math.max(first.items.length, 1))));
}

/** A getter that throws counts as a size, so that `collection.size` reports it. */
function readSizeKey(value: unknown): Subject['size'] {
  for (const key of ['size', 'length'] as const) {
    const read = attempt(() => unawaited(get(value, key)));
    if (read.type !== 'value') return key;
    if (typeof read.value === 'number') return orElse(() => sizeKey(value), key);
  }
}
