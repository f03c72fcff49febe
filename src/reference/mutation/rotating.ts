import { collect } from '../consumers/fold.ts';
import { Input } from '../core/input.ts';
import { type Cursor, END } from '../core/pass.ts';
import { COLLECTION } from '../core/shape.ts';
import { SizedView } from '../core/view.ts';
import type { Reiterable, Source } from '../types/kinds.ts';

/**
 * A collection whose every pass gives each item once, starting one item later than the pass before.
 * It is a reiterable with no stable order.
 *
 * The first pass starts at the first item. Each request moves the start, whether or not its pass is
 * finished, and reading the size does not.
 *
 * @param items Any finite iterable or iterator. Its items are copied at the call.
 * @returns A collection with `size`. It is not a sequence, and it stores its items, so it is no view.
 * @cost O(n) to make. O(1) for a request, a step and `size`.
 * @throws TypeError if `items` is neither an iterable nor an iterator.
 */
export function rotating<T>(items: Source<T>): Reiterable<T> & { readonly size: number } {
  const ring = collect(new Input<T>('rotating', 'items', items));
  let requests = 0;

  function start(): Cursor<T> {
    const offset = requests++; // reiterable.same-items allows the order to differ.
    let taken = 0;
    return {
      step: () => (taken < ring.length ? ring[(offset + taken++) % ring.length] : END),
      left: () => ring.length - taken,
    };
  }

  const rule = { start, size: () => ring.length };
  return new SizedView({ name: 'rotating', kind: COLLECTION, depth: 0, rule });
}
