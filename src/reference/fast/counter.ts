import { Range } from '../adaptors/range.ts';
import { END, type End, GuardedPass } from '../core/pass.ts';
import type { Pass } from '../types/results.ts';

export class CountedRange extends Range {
  readonly #start: () => Counter;

  constructor(first: number, stride: number, size: number) {
    super(first, stride, size);
    this.#start = () => new Counter(first, stride, size);
  }

  override [Symbol.iterator](): Pass<number> {
    return new CounterPass(this.#start()) as never;
  }
}

/** A pass over a range. Its steps can't throw or be re-entered, so its count is its guard. */
class Counter {
  // A field that has only ever held a number is quicker to read.
  readonly #stride: number = 0;
  #item = 0;
  #left = 0;

  constructor(first: number, stride: number, size: number) {
    this.#item = first;
    this.#stride = stride;
    this.#left = size;
  }

  take(): number {
    const item = this.#item;
    this.#item = item + this.#stride;
    this.#left--;
    return item;
  }

  step(): number | End {
    return this.left() > 0 ? this.take() : END;
  }

  close(): void {
    this.#left = 0;
  }

  left(): number {
    return this.#left;
  }
}

// Each kind of cursor has a `next` of its own, which sees that one class and so can inline it. With a
// single object literal there, V8 need not allocate the result in a `for…of` loop.
class CounterPass extends GuardedPass<number> {
  readonly #counter: Counter;

  constructor(counter: Counter) {
    super(counter, 0);
    this.#counter = counter;
  }

  override next(): IteratorResult<number, undefined> {
    const done = this.#counter.left() === 0;
    return { value: done ? undefined : this.#counter.take(), done } as IteratorResult<number>;
  }
}
