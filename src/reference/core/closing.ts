import { type Cursor, END, type End, GuardedPass } from './pass.ts';
import { describe } from './refusal.ts';
import { hasMethod, isObject } from './shape.ts';

/**
 * A pass over a source, and the one place that calls an iterator's `next` and `return`. It keeps
 * consumer.closes: `return` is called at most once, and not after the end or after `next` threw.
 */
export class SourceCursor<T> implements Cursor<T> {
  readonly iterator: Iterator<T>;
  readonly next: () => unknown;
  #state: 'open' | 'in next' | 'over' = 'open';
  #taken = 0;

  /** `iterator` is what a request gave, and `collection` is its source, if that has a size. */
  constructor(
    readonly name: string,
    iterator: unknown,
    private readonly collection?: { size(): number },
  ) {
    this.iterator = iterator as Iterator<T>;
    this.next = this.iterator?.next;
    if (typeof this.next !== 'function') {
      throw this.#refusal('[Symbol.iterator]', describe(iterator), 'an object with next()');
    }
  }

  step(): T | End {
    this.#state = 'in next'; // It stays so if anything below throws, and then `close` does nothing.
    const result = this.next.call(this.iterator);
    if (!isObject(result)) throw this.#refusal('next', describe(result));
    const { done } = result;
    if (done) {
      this.#state = 'over';
      return END;
    }
    // No `done` means an item (consumer.optional-done), but promises would be items for ever.
    if (done === undefined && hasMethod(result, 'then')) throw this.#refusal('next', 'a promise');
    const item = result.value as T;
    this.#state = 'open';
    this.#taken++;
    return item;
  }

  close(): void {
    if (this.#state !== 'open') return;
    this.#state = 'over';
    const close = this.iterator.return;
    if (close === undefined || close === null) return;
    const result: unknown = close.call(this.iterator);
    if (!isObject(result)) throw this.#refusal('return', describe(result));
  }

  left(): number | undefined {
    if (this.#state === 'over') return 0;
    const known = GuardedPass.inside(this.iterator)?.guard.left();
    if (known !== undefined || this.#state === 'in next') return known;
    return this.collection && Math.max(0, this.collection.size() - this.#taken);
  }

  #refusal(method: string, got: string, wanted = '{ value, done }'): TypeError {
    return new TypeError(
      `${this.name}: the source's ${method}() gave ${got}. Make it give ${wanted}.`,
    );
  }
}

/** Closes cursors from last to first, all of them even if some throw, and throws the first error. */
export function closeBackwards(cursors: readonly (Cursor<unknown> | undefined)[]): void {
  const errors: unknown[] = [];
  for (const cursor of cursors.toReversed()) {
    try {
      cursor?.close?.();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}
