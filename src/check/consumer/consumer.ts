import type { Answer, ConsumerReport } from '../report.ts';
import { inconclusive, STALLED, type Ruling } from '../ruling.ts';
import { get, hasMethod, isLoopable, isObject, orElse } from '../values/read.ts';
import { Sameness } from '../values/sameness.ts';
import type { PlainPass } from '../verdict.ts';
import type { Settled } from '../waiting.ts';
import type { Settings } from './options.ts';
import { Run, type Plan, type Use } from './run.ts';
import type { Form } from './source.ts';

/** A function being checked as a consumer: how to run it, and what its plain runs showed. */
export interface Consumer {
  settings: Settings;
  run(plan: Plan): Promise<Run>;
  kind: ConsumerReport['kind'];
  /** The runs with all the items, from a source that restarts and from an iterator. */
  onSource: Run;
  onIterator: Run;
  /** Those of the two that the consumer is meant for. At least one. */
  plain: Run[];
  /** Those, then the same with fewer items and, for an adaptor, with early exits. */
  ordinary: Run[];
  /** Why no law can learn anything, if so. */
  obstacle: Ruling | undefined;
}

export async function observeConsumer(use: Use, settings: Settings, form: Form): Promise<Consumer> {
  const { items } = settings;
  const run = (plan: Plan) => Run.of(use, settings, plan);
  const onSource = await runPlain(run, { form, items });
  const onIterator = await runPlain(run, { form: 'iterator', items });

  const iteratorOnly = !onSource.source.touched && onIterator.source.uses > 0;
  const multiPass = onSource.source.requests > 1;
  const kind = iteratorOnly ? 'iterator-only' : multiPass ? 'multi-pass' : 'single-pass';
  // Several passes over one iterator go wrong in every way, and that is one fault, not five.
  const refused = onIterator.outcome.type === 'error' && onSource.outcome.type !== 'error';
  const plain = iteratorOnly
    ? [onIterator]
    : [onSource, ...(multiPass || refused ? [] : [onIterator])];

  const obstacle = findObstacle(plain[0], settings);
  const ordinary = [...plain];
  for (const plan of obstacle ? [] : plain.flatMap(variationsOf)) {
    const varied = await run(plan);
    ordinary.push(varied);
    if (varied.outcome.type === 'stalled') break;
  }
  return { settings, run, kind, onSource, onIterator, plain, ordinary, obstacle };
}

/** A consumer may leave by throwing, so only an error that looks like a slip is a crash. */
export function plainPassOf({
  plain: [{ outcome, source }],
  obstacle,
  settings,
}: Consumer): PlainPass {
  if (outcome.type === 'error' && !settings.throws) {
    const name = orElse(() => get(outcome.error, 'name'), undefined);
    const slip = !source.touched || name === 'TypeError' || name === 'ReferenceError';
    if (slip) return { thrown: outcome.error };
  }
  return !obstacle && settings.items.length > 0;
}

/** An iterable that was made by reading the source is still an adaptor's if a pass over it reads on. */
async function runPlain(run: Consumer['run'], plan: Plan): Promise<Run> {
  const plain = await run(plan);
  const { adaptor, outcome } = plain;
  if (adaptor || outcome.type !== 'value' || !isWalkable(outcome.value)) return plain;
  const driven = await run({ ...plan, drives: true });
  return driven.readOn ? driven : plain;
}

function isWalkable(value: unknown): boolean {
  return isObject(value) && (isLoopable(value) || hasMethod(value, 'next'));
}

/** An adaptor may go through phases, as `concat` does, and each has to close the source. */
function exitsOf({ adaptor, outcome, cutShort }: Run): number[] {
  if (!adaptor) return [];
  const count = outcome.type === 'value' ? (outcome.value as unknown[]).length : 0;
  // A result that was cut short may be endless, and has been left at that point already.
  const later = cutShort ? [3, 4] : [3, 4, Math.floor(count / 2), count - 1, count];
  return [...new Set([1, 2, 0, ...later.filter((exit) => exit > 2 && exit <= count)])];
}

function variationsOf(plain: Run): Plan[] {
  const { plan } = plain;
  const counts = [0, 1, 2, 3].filter((count) => count < plan.items.length);
  return [
    ...exitsOf(plain).map((leaveAfter) => ({ ...plan, leaveAfter })),
    ...counts.map((count) => ({ ...plan, items: plan.items.slice(0, count) })),
  ];
}

function findObstacle(run: Run, { async }: Settings): Ruling | undefined {
  const { outcome, source } = run;
  if (outcome.type === 'stalled') return STALLED;
  if (source.uses > 0) return undefined;
  if (outcome.type === 'value' && orElse(() => handsOn(outcome.value), false)) {
    return inconclusive(
      'It took no step, and its result is a function or holds iterables. Read them inside use.',
    );
  }
  if (source.touched) return undefined;
  if (source.reads.length > 0) return inconclusive('It reads by index, and makes no pass.');
  const hint =
    outcome.type !== 'error'
      ? 'If it is lazy, return its result.'
      : `If it takes ${async ? 'synchronous sources, leave out' : 'async sources, pass'} async: true.`;
  return inconclusive(`The consumer never read the source: ${run.describe()}. ${hint}`);
}

/** Whether the reading is left to something that the checker doesn't drive, as `tee` leaves it. */
function handsOn(result: unknown): boolean {
  const isLazy = (value: unknown) => isWalkable(value) && !Array.isArray(value);
  return typeof result === 'function' || (isObject(result) && Object.values(result).some(isLazy));
}

/** Whether two answers came to the same. Any two errors count as the same. */
export function sameAnswer(a: Settled, b: Settled): Answer {
  if (a.type !== 'value' || b.type !== 'value') return a.type === b.type ? 'yes' : 'no';
  const sameness = new Sameness();
  return sameness.ofItem(sameness.printer.item(a.value), sameness.printer.item(b.value));
}

export const sameOutcome = (a: Run, b: Run): Answer => sameAnswer(a.outcome, b.outcome);
