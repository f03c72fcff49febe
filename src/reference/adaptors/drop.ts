import { requireCount } from '../core/arguments.ts';
import { Input } from '../core/input.ts';
import { END, type FullCursor } from '../core/pass.ts';
import { SEQUENCE } from '../core/shape.ts';
import { derive } from '../core/view.ts';
import type { Adapted, ItemOf } from '../types/inference.ts';
import type { Source } from '../types/kinds.ts';
import { between, byIndex } from './by-index.ts';

/**
 * The items of `source` after the first `n`.
 *
 * A sequence is read by index, as by {@link slice}. Any other source is stepped past those items in
 * the first step.
 *
 * Over an iterator it calls `next` and `return` as the native `Iterator.from(source).drop(n)` does.
 * The call itself differs as that of {@link map} does, `n` is neither coerced nor truncated, and the
 * `value` of a dropped result is read.
 *
 * @param source Any iterable or iterator.
 * @param n How many items to leave out: an integer from 0 up, or `Infinity`.
 * @returns The same kind as `source`: an iterator for an iterator, and otherwise a view.
 * @cost O(1) to make. A step, `size` and `at` each add O(1) to the source's. Skipping is O(1) for a
 * sequence, and otherwise O(`n`) in the first step.
 * @throws TypeError if `source` is neither an iterable nor an iterator.
 * @throws TypeError if `n` is not a number.
 * @throws RangeError if `n` is negative, a fraction or `NaN`.
 * @throws RangeError if `source` is already 1,000 adaptors deep.
 */
export function drop<S extends Source<unknown>>(source: S, n: number): Adapted<S, ItemOf<S>> {
  const input = new Input('drop', 'source', source);
  requireCount('drop', 'n', n);

  return derive('drop', [input], {
    start: () =>
      input.kind === SEQUENCE ? byIndex(input, n, Infinity) : dropping(input.open(), n),
    size: () => between(n, Infinity, input.size()),
    item: (index) => input.item(n + index),
  });
}

export function dropping<T>(cursor: FullCursor<T>, toSkip: number): FullCursor<T> {
  return {
    step() {
      // view.lazy: the skipping waits for the first step.
      for (; toSkip > 0; toSkip--) {
        if (cursor.step() === END) return END; // consumer.stops-at-done
      }
      return cursor.step();
    },
    close: () => cursor.close(), // consumer.closes
    left() {
      const left = cursor.left();
      return left && between(toSkip, Infinity, left);
    },
  };
}
