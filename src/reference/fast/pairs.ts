import { END, type End, GuardedPass, midStep } from '../core/pass.ts';
import { IndexedView, PlainView } from '../core/view.ts';
import type { Pass } from '../types/results.ts';
import { hasBuiltInPass } from './arrays.ts';

/** Stands in for `plain`, which is `enumerate` or `zip` over arrays. */
export class PairedArrays extends IndexedView<unknown> {
  readonly #items: unknown[];
  readonly #partner: number | unknown[];

  constructor(plain: unknown, items: unknown[], partner: number | unknown[]) {
    super(PlainView.planOf(plain)!);
    this.#items = items;
    this.#partner = partner;
  }

  override [Symbol.iterator](): Pass<unknown> {
    const partner = this.#partner;
    return hasBuiltInPass(this.#items) && (typeof partner === 'number' || hasBuiltInPass(partner))
      ? (new PairsPass(new Pairs(this.#items, partner)) as never)
      : super[Symbol.iterator]();
  }
}

// Two positions that are no index.
const RUNNING = -1;
const DONE = -2;

/**
 * Pairs each item with a count from `partner` if that is
 * a number, and otherwise with the item of `partner` at the same index.
 *
 * Its position doubles as its guard, because a getter on an array may throw or call back.
 */
class Pairs {
  #position = 0;

  constructor(
    private readonly items: readonly unknown[],
    private readonly partner: number | readonly unknown[],
  ) {}

  /** The next pair, or `undefined` from the end on. */
  take(): unknown[] | undefined {
    const { items, partner } = this;
    const index = this.#position;
    if (index < 0) {
      if (index === RUNNING) throw midStep('next');
      return undefined;
    }
    this.#position = RUNNING;
    try {
      if (index < items.length) {
        const item = items[index];
        if (typeof partner === 'number') {
          this.#position = index + 1;
          return [partner + index, item];
        }
        if (index < partner.length) {
          const other = partner[index];
          this.#position = index + 1;
          return [item, other];
        }
      }
    } catch (error) {
      this.#position = DONE;
      throw error;
    }
    this.#position = DONE;
    return undefined;
  }

  step(): unknown[] | End {
    return this.take() ?? END;
  }

  close(): void {
    if (this.#position === RUNNING) throw midStep('return');
    this.#position = DONE;
  }

  left(): number | undefined {
    if (this.#position < 0) return this.#position === DONE ? 0 : undefined;
    const bound = typeof this.partner === 'number' ? Infinity : this.partner.length;
    return Math.max(0, Math.min(this.items.length, bound) - this.#position);
  }
}

class PairsPass extends GuardedPass<unknown[]> {
  readonly #pairs: Pairs;

  constructor(pairs: Pairs) {
    super(pairs, 1);
    this.#pairs = pairs;
  }

  override next(): IteratorResult<unknown[], undefined> {
    const value = this.#pairs.take();
    return { value, done: value === undefined } as IteratorResult<unknown[], undefined>;
  }
}
