import { requireIndex } from '../core/arguments.ts';
import { deeper } from '../core/depth.ts';
import { Input } from './input.ts';
import { type Cursor, end, Guard, type Result } from './pass.ts';
import type { AsyncItemOf, AsyncPass, AsyncReiterable, AsyncSource } from './types.ts';
import { PlainView } from './view.ts';

/** The result of the async `cached`: an {@link AsyncReiterable} that stores the items it has pulled. */
export interface AsyncCached<T> extends AsyncReiterable<T> {
  /** Starts a fresh pass. Closing that pass leaves the source open. */
  [Symbol.asyncIterator](): AsyncPass<T>;
  /**
   * The item at `index`, or `undefined` if the source ends before it. It pulls as far as `index`.
   *
   * @throws TypeError if `index` is not a number.
   * @throws RangeError if `index` is not an integer from 0 up.
   */
  item(index: number): Promise<Awaited<T> | undefined>;
  /**
   * Closes the source, if it is open, after the pull in progress. The items pulled so far remain,
   * and from then on every pass ends after them, or rejects there if the source did.
   */
  close(): Promise<void>;
}

/**
 * An async reiterable over one pass of `source`, which pulls each item once, on demand, and keeps
 * it. Readers that want the same item share one fetch.
 *
 * It stores items, so it is no view. Its passes borrow the source: leaving one early keeps the
 * source open for the next, and only `close` closes it. If the source fails, every pass gives the
 * items before that point and then the same error.
 *
 * @param source Any iterable or iterator, async or not. It is not touched before an item is needed.
 * @returns An async reiterable with `item` and `close`.
 * @cost O(1) to make, and for an item that has been pulled. O(n) memory for n items pulled.
 * @throws TypeError if `source` is neither an iterable nor an iterator.
 * @throws RangeError if `source` is already 1,000 adaptors deep.
 */
export function cached<S extends AsyncSource<unknown>>(source: S): AsyncCached<AsyncItemOf<S>> {
  const input = new Input<AsyncItemOf<S>>('cached', 'source', source);
  return new AsyncLazyList(input) as never;
}

class AsyncLazyList<T> extends PlainView<T> {
  /** Every step that has been asked of the source, settled or not. */
  readonly #steps: Promise<Result<T>>[] = [];
  readonly #source: Guard<T>;
  #pulled = 0;

  constructor(input: Input<T>) {
    const start = (): Cursor<T> => {
      let position = 0;
      return { step: () => this.#fetch(position++), close() {} };
    };
    super(start, deeper('cached', input.depth));
    let pass: Cursor<T> | undefined;
    this.#source = new Guard({
      step: () => (pass ??= input.open()).step(),
      // An iterator is open from the start. Anything else is open only once it has been asked.
      close: () => (pass ?? (input.isIterator ? input.open() : undefined))?.close(),
    });
  }

  item(index: number): Promise<T | undefined> {
    requireIndex('item', index);
    return this.#fetch(index).then((result) => result.value);
  }

  async close(): Promise<void> {
    await this.#source.close();
  }

  async #fetch(index: number): Promise<Result<T>> {
    // The step is stored, not its item, so a second reader waits for the same one, and an error
    // is repeated: reiterable.same-items.
    for (let k = Math.min(index, this.#pulled); ; k++) {
      const result = await (this.#steps[k] ??= this.#source.step());
      if (result.done) return end();
      this.#pulled = Math.max(this.#pulled, k + 1);
      if (k === index) return { value: result.value, done: false }; // iterator.results-unshared
    }
  }
}
