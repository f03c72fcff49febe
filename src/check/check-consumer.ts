import { observeConsumer, plainPassOf } from './consumer/consumer.ts';
import { readArguments, type ConsumerOptions, type ConsumerSource } from './consumer/options.ts';
import type { Use } from './consumer/run.ts';
import { LAWS } from './laws/index.ts';
import { findingOn } from './laws/law.ts';
import type { ConsumerReport, Finding } from './report.ts';
import { conclude } from './verdict.ts';

/**
 * Runs the consumer clauses against a function that takes an iterable.
 *
 * It calls `use` a few dozen times with instrumented sources of the numbers 1, 2, 3, …, and awaits
 * any promise that it gives. Some sources are iterators and some are reiterables with no other
 * method. Some are short or empty, some throw, and some hold `undefined` or another falsy item.
 *
 * If the result is an iterator, or an iterable that leaves all or some of the reading to its
 * passes, `use` is an adaptor. The checker then drives the result to its end, and also leaves it
 * early: near its start, in the middle and at its last item.
 *
 * A consumer may leave by throwing, and some clauses show only then. Its error on the plain items
 * is taken for a crash, and becomes the report's `error`, if it is a `TypeError` or a
 * `ReferenceError`, or comes before it has touched the source. But one that throws only when it is
 * given an iterator is taken to refuse iterators.
 *
 * It can't interrupt a synchronous loop that never steps the source. Nor can it catch a rejection
 * that the consumer itself leaves unhandled when a source throws.
 *
 * @param use - Consumes or adapts the source that it is given, and returns the result.
 * @param options - What the checker can't observe. See {@link ConsumerOptions}.
 * @returns A promise of the verdict, the observed kind, and a finding for each consumer clause.
 * @cost A few dozen calls of `use`, each with at most `options.items` items in a pass.
 * @throws TypeError, as a rejection, if `use` is not a function, or if an option is unknown or of
 *   the wrong type.
 * @throws RangeError, as a rejection, if a number is out of range, or `items` exceeds `limit`.
 */
export async function checkConsumer<T = number, Async extends boolean = false, As = undefined>(
  use: (source: ConsumerSource<T, Async, As>) => unknown,
  options: ConsumerOptions<T> & { async?: Async; as?: As } = {},
): Promise<ConsumerReport> {
  const settings = readArguments('checkConsumer', use, options);
  const consumer = await observeConsumer(use as Use, settings, 'reiterable');
  const findings: Finding[] = [];
  for (const law of LAWS) {
    if (law.ofConsumer) findings.push(findingOn(law, await law.ofConsumer(consumer)));
  }
  return { kind: consumer.kind, ...conclude(findings, plainPassOf(consumer)) };
}
