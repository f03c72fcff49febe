import { closeBackwards } from '../core/closing.ts';
import { Input } from '../core/input.ts';
import { type Cursor, END } from '../core/pass.ts';
import { ITERATOR } from '../core/shape.ts';
import { derive } from '../core/view.ts';
import type { Row, Weakest } from '../types/inference.ts';
import type { Source } from '../types/kinds.ts';

/**
 * Every way to choose one item from each factor, as a new array, with the last factor changing
 * fastest.
 *
 * It copies nothing: `first` is walked once, and each later factor once for each combination of the
 * items before it. So `first` may be an iterator, or endless. An empty factor ends the pass at
 * once, and one in `rest` does so before an item is taken from `first`. That, or an early exit,
 * closes the open passes from last to first.
 *
 * @param first Any iterable or iterator.
 * @param rest Reiterables.
 * @returns The kind of the weakest factor: an iterator if `first` is one, and otherwise a view.
 * @cost O(k) for k factors: to make, and on top of the factors' own for a step, `size` and `at`.
 * @throws TypeError if a factor is neither an iterable nor an iterator.
 * @throws TypeError if a factor in `rest` is an iterator.
 * @throws RangeError if a factor is already 1,000 adaptors deep.
 */
export function product<
  First extends Source<unknown>,
  Rest extends readonly (Iterable<unknown> & { readonly next?: never })[],
>(first: First, ...rest: Rest): Weakest<[First, ...Rest], Row<[First, ...Rest]>> {
  const factors = [first, ...rest].map((factor, k) => {
    const input = new Input('product', `argument ${k + 1}`, factor);
    // consumer.refuses-iterator
    if (k > 0 && input.kind === ITERATOR) {
      throw new TypeError(
        `product: argument ${k + 1} is an iterator, but it is walked once for each item before ` +
          'it. Pass cached(it) or an array.',
      );
    }
    return input;
  });

  return derive('product', factors, {
    start: () => rowsOf(factors),
    size() {
      const sizes = factors.map((factor) => factor.size());
      return sizes.includes(0) ? 0 : sizes.reduce((a, b) => a * b);
    },
    item(index) {
      // The index is a numeral with a digit for each factor, in the base of that factor's size.
      const row: unknown[] = [];
      for (const factor of factors.toReversed()) {
        const base = factor.size();
        row.push(factor.item(index % base));
        index = Math.floor(index / base);
      }
      return row.reverse();
    },
  });
}

function rowsOf(factors: readonly Input<unknown>[]): Cursor<unknown[]> {
  // The latest pass over each factor that has had one, and the item that it is at.
  const passes = [factors[0].open()];
  const row: unknown[] = factors.map(() => undefined);
  let started = false;

  function advance(k: number): boolean {
    row[k] = passes[k].step();
    return row[k] !== END;
  }

  function restartAfter(moved: number): boolean {
    for (let k = moved + 1; k < factors.length; k++) {
      passes[k] = factors[k].openAfresh();
      if (!advance(k)) return false;
    }
    return true;
  }

  /** Advances the last factor that has another item, as an odometer does. */
  function carry(): boolean {
    for (let k = factors.length - 1; k >= 0; k--) {
      if (advance(k)) return restartAfter(k);
    }
    return false;
  }

  return {
    step() {
      const found = started ? carry() : restartAfter(0) && advance(0);
      started = true;
      if (found) return row.slice(); // iterator.results-unshared
      closeBackwards(passes); // consumer.closes: an empty factor ends the others early.
      return END;
    },
    close: () => closeBackwards(passes),
  };
}
