import { describe } from '../core/refusal.ts';
import { isObject } from '../core/shape.ts';
import { type Cursor, end, isThenable, type Result } from './pass.ts';

/**
 * A pass over a source, and the one place that calls an iterator's `return`. It keeps
 * consumer.closes: at most once, and not after the end or after `next` failed.
 */
export class SourceCursor<T> implements Cursor<T> {
  readonly #next: () => unknown;
  #open = true;

  constructor(
    private readonly name: string,
    readonly iterator: AsyncIterator<T>,
    private readonly isSync: boolean,
  ) {
    this.#next = iterator.next;
  }

  async step(): Promise<Result<T>> {
    const result = this.next();
    return this.read(isThenable(result) ? await result : result);
  }

  /** Asks the source for a result. */
  next(): unknown {
    this.#open = false;
    const result = this.#next.call(this.iterator);
    return this.isSync && !isThenable(result) ? this.#awaitItem(this.read(result)) : result;
  }

  /** Checks the source's result, and copies it: iterator.results-unshared. */
  read(result: unknown): Result<T> {
    if (!isObject(result)) throw this.#notAResult('next', result);
    if (result.done) return end();
    const value = result.value as T;
    this.#open = true;
    return { value, done: false };
  }

  async close(): Promise<void> {
    if (!this.#open) return;
    this.#open = false;
    const close = this.iterator.return;
    if (close === undefined || close === null) return;
    const result: unknown = await close.call(this.iterator);
    if (!isObject(result)) throw this.#notAResult('return', result);
  }

  /** If the item of a sync iterator rejects, that iterator is still open. */
  #awaitItem(result: Result<T>): Result<T> | Promise<Result<T>> {
    if (!isThenable(result.value)) return result;
    return Promise.resolve(result.value).then((value) => ({ value: value as T, done: false }));
  }

  #notAResult(method: string, result: unknown): TypeError {
    return new TypeError(
      `${this.name}: the source's ${method}() gave ${describe(result)}. Make it give { value, done }.`,
    );
  }
}
