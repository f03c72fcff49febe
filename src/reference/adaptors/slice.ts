import { requireBound } from '../core/arguments.ts';
import { Input } from '../core/input.ts';
import { exact } from '../core/reading.ts';
import { inputOfAtLeast } from '../core/require-kind.ts';
import { COLLECTION, SEQUENCE } from '../core/shape.ts';
import { derive } from '../core/view.ts';
import type { Adapted, ItemOf } from '../types/inference.ts';
import type { Source } from '../types/kinds.ts';
import { between, byIndex } from './by-index.ts';
import { dropping } from './drop.ts';
import { taking } from './take.ts';

/**
 * The items of `source` from index `start` up to but not including `stop`, without copying them.
 *
 * A negative bound counts from the end, so it needs a collection; a pass resolves it at the
 * request. A sequence is read by index, whatever its own policy for changes: a pass sees appends up
 * to its bound. Any other source is stepped through, and is closed by the step after the last item.
 *
 * @param source Any iterable or iterator.
 * @param start The index of the first item.
 * @param stop The index after the last item. By default there is no bound.
 * @returns The same kind as `source`: an iterator for an iterator, and otherwise a view.
 * @cost O(1) to make. A step, `size` and `at` each add O(1) to the source's. Skipping is O(1) for a
 * sequence, and otherwise O(`start`) in the first step.
 * @throws TypeError if `source` is neither an iterable nor an iterator.
 * @throws TypeError if a bound is not a number, or is negative while `source` is not a collection.
 * @throws RangeError if a bound is a fraction or `NaN`.
 * @throws RangeError if `source` is already 1,000 adaptors deep.
 */
export function slice<S extends Source<unknown>>(
  source: S,
  start: number,
  stop = Infinity,
): Adapted<S, ItemOf<S>> {
  const input = new Input('slice', 'source', source);
  requireBound('slice', 'start', start);
  requireBound('slice', 'stop', stop);
  if (start < 0 || stop < 0) {
    const remedy = 'A negative bound needs a size: pass a collection, such as [...source].';
    inputOfAtLeast('slice', 'source', source, COLLECTION, remedy);
  }
  // view.live: a negative bound is worked out at each use.
  const resolve = (bound: number): number =>
    bound < 0 ? Math.max(0, bound + exact('slice', input.size())) : bound;

  return derive('slice', [input], {
    start() {
      const [from, to] = [resolve(start), resolve(stop)];
      if (input.kind === SEQUENCE) return byIndex(input, from, to);
      return taking(dropping(input.open(), from), to === Infinity ? to : Math.max(0, to - from));
    },
    size: () => between(resolve(start), resolve(stop), input.size()),
    item: (index) => input.item(resolve(start) + index),
  });
}
