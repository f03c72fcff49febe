import { requireIndex } from '../core/arguments.ts';
import { deeper } from '../core/depth.ts';
import { Input } from '../core/input.ts';
import { type Cursor, END, type End, type FullCursor, Guard } from '../core/pass.ts';
import { ITERABLE, ITERATOR } from '../core/shape.ts';
import { PlainView } from '../core/view.ts';
import type { Reiterable, Source } from '../types/kinds.ts';
import type { Pass } from '../types/results.ts';

/** The result of {@link cached}: a {@link Reiterable} that stores the items it has pulled. */
export interface Cached<T> extends Reiterable<T> {
  /** Starts a fresh pass. Closing that pass leaves the source open. */
  [Symbol.iterator](): Pass<T>;
  /**
   * The item at `index`, or `undefined` if the source ends before it. It pulls as far as `index`.
   *
   * @throws TypeError if `index` is not a number.
   * @throws RangeError if `index` is not an integer from 0 up.
   */
  item(index: number): T | undefined;
  /**
   * Closes the source, if it is open. The items pulled so far remain, and from then on every pass
   * ends after them, or throws there if the source did.
   */
  close(): void;
}

/**
 * A reiterable over one pass of `source`, which pulls each item once, on demand, and keeps it. This
 * is the lazy list.
 *
 * It stores items, so it is no view. Its passes borrow the source: leaving one early keeps the
 * source open for the next, and only `close` closes it. If the source throws, every pass gives the
 * items before that point and then throws the same error. The source may read the items that it has
 * already given.
 *
 * @param source Any iterable or iterator. It is not touched before an item is needed.
 * @returns A reiterable with `item` and `close`. It has no size.
 * @cost O(1) to make, and for an item that has been pulled. O(n) memory for n items pulled.
 * @throws TypeError if `source` is neither an iterable nor an iterator.
 * @throws RangeError if `source` is already 1,000 adaptors deep.
 */
export function cached<T>(source: Source<T>): Cached<T> {
  return new LazyList(new Input<T>('cached', 'source', source));
}

class LazyList<T> extends PlainView<T> {
  readonly #items: T[] = [];
  readonly #source: Guard<T>;
  #failure: { error: unknown } | undefined;

  constructor(input: Input<T>) {
    const depth = deeper('cached', input.depth);
    const start = (): Cursor<T> => {
      let position = 0; // reiterable.independent
      return { step: () => this.#fetch(position++) };
    };
    super({ name: 'cached', kind: ITERABLE, depth, rule: { start } });
    let pass: FullCursor<T> | undefined;
    this.#source = new Guard({
      step: () => (pass ??= input.openAfresh()).step(),
      // An iterator is open from the start. Anything else is open only once it has been asked.
      close: () => (pass ?? (input.kind === ITERATOR ? input.open() : undefined))?.close(),
    });
  }

  item(index: number): T | undefined {
    requireIndex('item', index);
    const item = this.#fetch(index);
    return item === END ? undefined : item;
  }

  close(): void {
    this.#source.requireIdle('close');
    this.#source.close();
  }

  #fetch(index: number): T | End {
    // consumer.no-lookahead: it pulls as far as `index`.
    while (index >= this.#items.length) {
      this.#source.requireIdle('cached');
      if (this.#failure) throw this.#failure.error; // consumer.propagates-errors, to every pass.
      try {
        const item = this.#source.step();
        if (item === END) return END;
        this.#items.push(item);
      } catch (error) {
        this.#failure = { error };
      }
    }
    return this.#items[index];
  }
}
