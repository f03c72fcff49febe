import { requireSafeInteger } from '../core/arguments.ts';
import { type Cursor, END } from '../core/pass.ts';
import { SEQUENCE } from '../core/shape.ts';
import { IndexedView } from '../core/view.ts';
import type { SequenceView } from '../types/results.ts';

/** The result of {@link range}: a {@link SequenceView} of integers that also answers membership. */
export interface RangeView extends SequenceView<number> {
  /** Whether `value` is one of the items, in O(1). It is `false` for anything but an integer. */
  includes(value: number): boolean;
}

/**
 * The integers from `start` up to but not including `stop`, `step` apart, without storing them.
 * With one argument, `range(stop)` starts at 0.
 *
 * @param start The first integer; or, if it is the only argument, the stop.
 * @param stop The bound, which is never an item. If `step` leads away from it, the range is empty.
 * @param step The difference from one item to the next, 1 by default. It may be negative.
 * @returns A sequence view that also has `includes`.
 * @cost O(1) to make, and for a step, `size`, `at` and `includes`.
 * @throws TypeError if an argument is not a number.
 * @throws RangeError if an argument or `stop - start` is not a safe integer, or `step` is 0.
 */
export function range(start: number, stop?: number, step?: number): RangeView {
  if (stop === undefined && step === undefined) return range(0, start, 1);
  if (step === undefined) step = 1;
  requireSafeInteger('range', 'start', start);
  requireSafeInteger('range', 'stop', stop);
  requireSafeInteger('range', 'step', step);
  if (step === 0) throw new RangeError('range: step is 0. Pass a positive or a negative integer.');
  const span = stop! - start;
  if (!Number.isSafeInteger(span)) {
    throw new RangeError(`range: stop - start is ${span}. Keep it a safe integer.`);
  }
  // Adding 0 turns -0 into 0.
  return new Range(start + 0, step, Math.max(0, Math.ceil(span / step)));
}

export class Range extends IndexedView<number> {
  readonly #first: number;
  readonly #stride: number;

  constructor(first: number, stride: number, size: number) {
    const item = (index: number): number => first + index * stride;
    function start(): Cursor<number> {
      let position = 0; // reiterable.independent: the position belongs to the pass.
      return {
        step: () => (position < size ? item(position++) : END),
        left: () => size - position,
      };
    }
    super({ name: 'range', kind: SEQUENCE, depth: 0, rule: { start, size: () => size, item } });
    this.#first = first;
    this.#stride = stride;
  }

  // collection.membership
  includes(value: number): boolean {
    return Number.isInteger(value) && this.at((value - this.#first) / this.#stride) === value;
  }
}
