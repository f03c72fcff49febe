import { END, type End, GuardedPass } from '../core/pass.ts';
import type { Plan } from '../core/view.ts';

/** A pass over a range. Its steps can't throw or be re-entered, so its position is its guard. */
export class Counter {
  // A field that has only ever held a number is quicker to read.
  readonly #first: number = 0;
  readonly #stride: number = 0;
  readonly #size: number = 0;
  #position = 0;

  constructor({ rule }: Plan<unknown>) {
    this.#first = rule.item!(0) as number;
    this.#stride = rule.argument as number;
    this.#size = rule.size!();
  }

  take(): number {
    return this.#first + this.#position++ * this.#stride;
  }

  step(): number | End {
    return this.left() > 0 ? this.take() : END;
  }

  close(): void {
    this.#position = this.#size;
  }

  left(): number {
    return this.#size - this.#position;
  }
}

// Each kind of cursor has a `next` of its own, which sees that one class and so can inline it. With a
// single object literal there, V8 need not allocate the result in a `for…of` loop.
export class CounterPass extends GuardedPass<number> {
  readonly #counter: Counter;

  constructor(counter: Counter, depth: number) {
    super(counter, depth);
    this.#counter = counter;
  }

  override next(): IteratorResult<number, undefined> {
    const done = this.#counter.left() === 0;
    return { value: done ? undefined : this.#counter.take(), done } as IteratorResult<number>;
  }
}
