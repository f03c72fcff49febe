import { isObject } from '../core/shape.ts';
import { Turns } from './turns.ts';

export type Result<T> = IteratorResult<T, undefined>;

export const end = (): IteratorReturnResult<undefined> => ({ value: undefined, done: true });

/**
 * What an adaptor writes of a pass: how to get an item, and what it has open. An item stays inside
 * a result, since an async function would await a bare one that has a `then`.
 */
export interface Cursor<T> {
  step(): Promise<Result<T>>;
  close(): Promise<unknown> | void;
}

/** Closes `cursor` and throws `error`, which outranks any from closing: consumer.propagates-errors. */
export async function fail(cursor: Cursor<unknown>, error: unknown): Promise<never> {
  try {
    await cursor.close();
  } catch {
    // Outranked.
  }
  throw error;
}

/** Keeps the iterator clauses on behalf of any cursor. */
export class Guard<T> implements Cursor<T> {
  readonly turns = new Turns();
  done = false;

  constructor(private readonly cursor: Cursor<T>) {}

  async step(): Promise<Result<T>> {
    const turn = this.turns.take();
    if (turn) await turn; // async.ordered
    try {
      if (this.done) return end(); // iterator.stays-done
      const result = await this.cursor.step();
      if (result.done) this.done = true;
      return result;
    } catch (error) {
      this.done = true;
      return await fail(this.cursor, error); // consumer.closes: an error is an early exit.
    } finally {
      this.turns.yield();
    }
  }

  async close(): Promise<IteratorReturnResult<undefined>> {
    const turn = this.turns.take();
    if (turn) await turn; // async.no-stranded-step: every earlier step settles first.
    try {
      if (this.done) return end();
      this.done = true;
      await this.cursor.close(); // async.close: it settles after the clean-up.
      return end();
    } finally {
      this.turns.yield();
    }
  }
}

/** The async iterator that a caller gets: a guard, under the protocol's names. */
export class GuardedPass<T> {
  readonly #guard: Guard<T>;
  readonly #depth: number;

  constructor(guard: Guard<T>, depth: number) {
    this.#guard = guard;
    this.#depth = depth;
  }

  static depthOf(value: object): number | undefined {
    return #depth in value ? value.#depth : undefined;
  }

  next(): Promise<Result<T>> {
    return this.#guard.step();
  }

  return(): Promise<IteratorReturnResult<undefined>> {
    return this.#guard.close();
  }
}

// iterator.iterable and iterator.self come with %AsyncIteratorPrototype%.
const generatorPrototype: object = Object.getPrototypeOf(async function* () {}.prototype);
Object.setPrototypeOf(GuardedPass.prototype, Object.getPrototypeOf(generatorPrototype));

/** Whether `await` would wait for `value`. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === 'function';
}
