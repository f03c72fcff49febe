import { deeper } from '../core/depth.ts';
import { Input } from '../core/input.ts';
import { Guard, GuardedPass } from '../core/pass.ts';
import type { Source } from '../types/kinds.ts';
import type { Pass } from '../types/results.ts';

/** The result of {@link peekable}: a {@link Pass} that can look at its next item and take items back. */
export interface Peekable<T> extends Pass<T> {
  /**
   * The result that `next` would give, without advancing. If no item is waiting, it steps the
   * source, and an error from that step is thrown here, once. The source is then never stepped
   * again, but `pushBack` still works.
   */
  peek(): IteratorResult<T, undefined>;
  /** Whether `next` would give an item. It peeks to find out. */
  hasNext(): boolean;
  /**
   * Makes `item` the next item. Items pushed back come out last in, first out. This still works
   * after `peek` or `hasNext` has seen the end.
   *
   * @throws TypeError if `next` has reported the end or thrown, or the iterator has been closed.
   */
  pushBack(item: T): void;
}

/**
 * An iterator over `source` that can show its next item without losing it.
 *
 * Peeking runs the source one step early, which shows if the source has side effects. Nothing is
 * read ahead unless you peek. Closing it closes the source and drops the items that were waiting.
 *
 * @param source Any iterable or iterator. A pass is requested at the call.
 * @returns An iterator with `peek`, `hasNext` and `pushBack`.
 * @cost O(1) to make. Each method adds O(1) to at most one step of the source.
 * @throws TypeError if `source` is neither an iterable nor an iterator.
 * @throws RangeError if `source` is already 1,000 adaptors deep.
 */
export function peekable<T>(source: Source<T>): Peekable<T> {
  return new PeekablePass(new Input<T>('peekable', 'source', source)) as unknown as Peekable<T>;
}

class PeekablePass<T> extends GuardedPass<T> {
  /** The items peeked at or pushed back, the next one last. */
  readonly #waiting: T[];
  readonly #guard: Guard<T>;

  constructor(input: Input<T>) {
    const depth = deeper('peekable', input.depth);
    const waiting: T[] = [];
    // A peek may reach the source's end while this iterator goes on, so each has its own guard.
    const source = new Guard(input.openAfresh());
    const guard = new Guard<T>({
      step: () => (waiting.length > 0 ? (waiting.pop() as T) : source.step()),
      close: () => source.close(), // consumer.closes
      left() {
        const left = source.left();
        return left === undefined ? left : left + waiting.length;
      },
    });
    super(guard, depth);
    this.#waiting = waiting;
    this.#guard = guard;
  }

  peek(): IteratorResult<T, undefined> {
    this.#guard.requireIdle('peek');
    if (this.#guard.state === 'done') return { value: undefined, done: true };
    try {
      const result = this.next();
      if (!result.done) this.#waiting.push(result.value);
      return result;
    } finally {
      this.#guard.state = 'waiting'; // To see the end is not to reach it.
    }
  }

  hasNext(): boolean {
    return !this.peek().done;
  }

  pushBack(item: T): void {
    this.#guard.requireIdle('pushBack');
    // iterator.stays-done
    if (this.#guard.state === 'done') {
      throw new TypeError(
        'pushBack: the iterator has ended or been closed, and has to stay done. ' +
          'Look for the end with peek() or hasNext(), which leave it open.',
      );
    }
    this.#waiting.push(item);
  }
}
