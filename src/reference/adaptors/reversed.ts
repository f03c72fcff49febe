import { END } from '../core/pass.ts';
import { exact, newReading } from '../core/reading.ts';
import { inputOfAtLeast } from '../core/require-kind.ts';
import { SEQUENCE } from '../core/shape.ts';
import { derive } from '../core/view.ts';
import type { Sequence } from '../types/kinds.ts';
import type { SequenceView } from '../types/results.ts';

/**
 * The items of `source`, last to first, without copying them.
 *
 * A pass fixes its bounds at the request and reads by index, whatever the source's own policy for
 * changes. So it never sees an append, and removing the item that it just gave skips nothing. It
 * passes over indexes that the source no longer has.
 *
 * @param source A sequence. To start from its end, its size has to be a safe integer.
 * @returns A sequence view.
 * @cost O(1) to make. A step, `size` and `at` each add O(1) to the source's `size` and `at`.
 * @throws TypeError if `source` is not a sequence. A string is not one.
 * @throws RangeError if `source` is already 1,000 adaptors deep.
 */
export function reversed<T>(source: Sequence<T>): SequenceView<T> {
  const remedy = 'Pass a sequence, such as [...source].';
  const input = inputOfAtLeast<T>('reversed', 'source', source, SEQUENCE, remedy);

  return derive('reversed', [input], {
    start() {
      const thisPass = {};
      let position = exact('reversed', input.size());
      const left = (): number => Math.min(position, input.size());
      return {
        step() {
          newReading(thisPass);
          position = left() - 1;
          return position >= 0 ? input.item(position) : END;
        },
        left,
      };
    },
    size: () => input.size(),
    item: (index) => input.item(exact('reversed', input.size()) - 1 - index),
  });
}
