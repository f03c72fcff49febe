import { deeper } from '../core/depth.ts';
import { Input } from './input.ts';
import { end, Guard, GuardedPass, type Result } from './pass.ts';
import type { AsyncItemOf, AsyncPass, AsyncSource } from './types.ts';

/** The result of the async `peekable`: an {@link AsyncPass} that can look ahead and take items back. */
export interface AsyncPeekable<T> extends AsyncPass<T> {
  /**
   * The result that `next` would give, without advancing. It takes its turn as a step does. If no
   * item is waiting, it steps the source, and an error from that step arrives here, once.
   */
  peek(): Promise<IteratorResult<T, undefined>>;
  /** Whether `next` would give an item. It peeks to find out. */
  hasNext(): Promise<boolean>;
  /**
   * Makes `item` the item of the next step to start. Items pushed back come out last in, first out.
   * This still works after `peek` or `hasNext` has seen the end.
   *
   * @throws TypeError if `next` has reported the end or failed, or the iterator has been closed.
   */
  pushBack(item: T): void;
}

/**
 * An async iterator over `source` that can show its next item without losing it.
 *
 * Peeking runs the source one step early, and so may cause a fetch. Nothing is read ahead unless
 * you peek. Closing it closes the source and drops the items that were waiting.
 *
 * @param source Any iterable or iterator, async or not. A pass is requested at the call.
 * @returns An async iterator with `peek`, `hasNext` and `pushBack`.
 * @cost O(1) to make. Each method adds O(1) to at most one step of the source.
 * @throws TypeError if `source` is neither an iterable nor an iterator.
 * @throws RangeError if `source` is already 1,000 adaptors deep.
 */
export function peekable<S extends AsyncSource<unknown>>(source: S): AsyncPeekable<AsyncItemOf<S>> {
  return new AsyncPeekablePass(new Input('peekable', 'source', source)) as never;
}

class AsyncPeekablePass<T> extends GuardedPass<T> {
  /** The items peeked at or pushed back, the next one last. */
  readonly #waiting: T[];
  /** A peek may reach the source's end while this iterator goes on, so each has its own guard. */
  readonly #source: Guard<T>;
  readonly #guard: Guard<T>;

  constructor(input: Input<T>) {
    const depth = deeper('peekable', input.depth);
    const waiting: T[] = [];
    const source = new Guard(input.open());
    const guard = new Guard<T>({
      async step() {
        if (waiting.length === 0) {
          const result = await source.step();
          // An item that was pushed back during that step is not lost to the end.
          if (!result.done || waiting.length === 0) return result;
        }
        return { value: waiting.pop() as T, done: false };
      },
      close: () => source.close(),
    });
    super(guard, depth);
    this.#waiting = waiting;
    this.#source = source;
    this.#guard = guard;
  }

  async peek(): Promise<Result<T>> {
    const turn = this.#guard.turns.take();
    if (turn) await turn; // async.ordered
    try {
      if (this.#guard.done) return end(); // iterator.stays-done
      if (this.#waiting.length === 0) {
        const result = await this.#source.step();
        // An item that was pushed back during that step stays in front.
        if (!result.done) this.#waiting.unshift(result.value);
      }
      return this.#waiting.length > 0 ? { value: this.#waiting.at(-1) as T, done: false } : end();
    } finally {
      this.#guard.turns.yield();
    }
  }

  async hasNext(): Promise<boolean> {
    return !(await this.peek()).done;
  }

  pushBack(item: T): void {
    if (this.#guard.done) {
      throw new TypeError(
        'pushBack: the iterator has ended or been closed, and has to stay done. ' +
          'Look for the end with peek() or hasNext(), which leave it open.',
      );
    }
    this.#waiting.push(item);
  }
}
