import type { Finding } from './report.ts';

/** A finding without its clause: what a law gives. */
export type Ruling = Pick<Finding, 'status' | 'message' | 'steps'>;

export interface Mismatch {
  expected: string;
  actual: string;
}

const MOST_CALLS = 14;

const plain =
  (status: Ruling['status']) =>
  (message: string): Ruling => ({ status, message, steps: [] });

export const passed = plain('pass');
export const skipped = plain('skipped');
export const inconclusive = plain('inconclusive');

export function failed(message: string, calls: readonly string[], mismatch: Mismatch): Ruling {
  const shown =
    calls.length <= MOST_CALLS
      ? calls
      : [...calls.slice(0, 8), `… ${calls.length - 12} more lines …`, ...calls.slice(-4)];
  const steps = [...shown, `expected: ${mismatch.expected}`, `actual: ${mismatch.actual}`];
  return { status: 'fail', message, steps };
}

function firstOf(...statuses: Ruling['status'][]) {
  return (rulings: readonly Ruling[]): Ruling =>
    statuses.flatMap((status) => rulings.filter((each) => each.status === status))[0];
}

/** One ruling for several probes, each of which is evidence enough. */
export const anyOf = firstOf('fail', 'pass', 'inconclusive', 'skipped');

/** One ruling for several probes, all of which have to pass. */
export const allOf = firstOf('fail', 'inconclusive', 'pass', 'skipped');

export const STALLED = inconclusive(
  'A promise did not settle in time. If it is only slow, raise options.timeout.',
);

export const OPAQUE = inconclusive(
  'The items are distinct objects that cannot be compared. Pass options.equals.',
);
