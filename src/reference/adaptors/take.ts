import { requireCount } from '../core/arguments.ts';
import { Input } from '../core/input.ts';
import { END, type FullCursor } from '../core/pass.ts';
import { SEQUENCE } from '../core/shape.ts';
import { derive } from '../core/view.ts';
import type { Adapted, ItemOf } from '../types/inference.ts';
import type { Source } from '../types/kinds.ts';
import { between, byIndex } from './by-index.ts';

/**
 * The first `n` items of `source`, or all of them if there are fewer.
 *
 * A sequence is read by index, as by {@link slice}. Any other source is closed by the step after
 * item `n`, which takes no further item. To keep an iterator open, {@link borrow} it.
 *
 * Over an iterator it calls `next` and `return` as the native `Iterator.from(source).take(n)` does.
 * The call itself differs as that of {@link map} does, and `n` is neither coerced nor truncated.
 *
 * @param source Any iterable or iterator.
 * @param n How many items to give: an integer from 0 up, or `Infinity`.
 * @returns The same kind as `source`: an iterator for an iterator, and otherwise a view.
 * @cost O(1) to make. A step, `size` and `at` each add O(1) to the source's.
 * @throws TypeError if `source` is neither an iterable nor an iterator.
 * @throws TypeError if `n` is not a number.
 * @throws RangeError if `n` is negative, a fraction or `NaN`.
 * @throws RangeError if `source` is already 1,000 adaptors deep.
 */
export function take<S extends Source<unknown>>(source: S, n: number): Adapted<S, ItemOf<S>> {
  const input = new Input('take', 'source', source);
  requireCount('take', 'n', n);

  return derive('take', [input], {
    start: () => (input.kind === SEQUENCE ? byIndex(input, 0, n) : taking(input.open(), n)),
    size: () => between(0, n, input.size()),
    item: (index) => input.item(index),
  });
}

export function taking<T>(cursor: FullCursor<T>, toGive: number): FullCursor<T> {
  return {
    step() {
      // consumer.no-lookahead: the count is tested before the source is stepped.
      if (toGive === 0) {
        cursor.close(); // consumer.closes: to the source, this is an early exit.
        return END;
      }
      toGive--;
      return cursor.step();
    },
    close: () => cursor.close(),
    left() {
      const left = toGive === 0 ? 0 : cursor.left();
      return left && Math.min(toGive, left);
    },
  };
}
