import type { Pass } from '../types/results.ts';

/** What a step gives at the end. No caller can get hold of it, so any value is an item: consumer.any-item. */
export const END = Symbol('end');
export type End = typeof END;

/** What an adaptor writes of a pass. It needs no manners, since a {@link Guard} stands in front. */
export interface Cursor<T> {
  /** The next item. It is not called again after it gave `END` or threw, or after `close`. */
  step(): T | End;
  /** Closes whatever is still open. */
  close?(): void;
  /** How many items are left, if that is known without a step. */
  left?(): number | undefined;
}

export type FullCursor<T> = Required<Cursor<T>>;

/** Closes `cursor` and throws `error`, which outranks any from closing: consumer.propagates-errors. */
export function fail(cursor: Pick<Cursor<unknown>, 'close'>, error: unknown): never {
  try {
    cursor.close?.();
  } catch {
    // Outranked.
  }
  throw error;
}

/** Keeps the iterator clauses on behalf of any cursor. Its states are those of a generator. */
export class Guard<T> implements Cursor<T> {
  state: 'not started' | 'waiting' | 'running' | 'done' = 'not started';

  constructor(readonly cursor: Cursor<T>) {}

  step(): T | End {
    if (this.state === 'done') return END; // iterator.stays-done
    this.requireIdle('next');
    this.state = 'running';
    let item: T | End = END;
    try {
      item = this.cursor.step();
      return item;
    } catch (error) {
      return fail(this.cursor, error); // consumer.closes: an error is an early exit.
    } finally {
      this.state = item === END ? 'done' : 'waiting';
    }
  }

  close(): void {
    if (this.state === 'done') return; // iterator.close: it may be called again.
    this.requireIdle('return');
    // As ECMA-262 has it for helpers, a source that calls back is refused, unless no step was taken.
    this.state = this.state === 'not started' ? 'done' : 'running';
    try {
      this.cursor.close?.(); // consumer.closes, even before the first step.
    } finally {
      this.state = 'done';
    }
  }

  left(): number | undefined {
    return this.state === 'done' ? 0 : this.cursor.left?.();
  }

  requireIdle(method: string): void {
    if (this.state === 'running') throw midStep(method);
  }
}

export function midStep(method: string): TypeError {
  return new TypeError(
    `${method}: the iterator is in the middle of a step. Call it after that step has returned.`,
  );
}

export const INSIDE = Symbol('inside');

/** What a pass is made of. */
export interface Inside {
  readonly guard: FullCursor<unknown>;
  readonly depth: number;
}

/** The iterator that a caller gets: a guard, under the protocol's names. */
export class GuardedPass<T> {
  readonly #guard: FullCursor<T>;
  readonly #depth: number;

  constructor(guard: FullCursor<T>, depth: number) {
    this.#guard = guard;
    this.#depth = depth;
  }

  /** What is behind `value`, if that is one of these. */
  static inside(value: object): Inside | undefined {
    try {
      return value instanceof GuardedPass ? value[INSIDE] : undefined;
    } catch {
      return undefined; // A proxy, revoked or around a pass.
    }
  }

  get [INSIDE](): Inside {
    return { guard: this.#guard, depth: this.#depth };
  }

  next(): IteratorResult<T, undefined> {
    const item = this.#guard.step();
    // iterator.results-unshared: each result is a new object.
    return item === END ? { value: undefined, done: true } : { value: item, done: false };
  }

  return(): IteratorReturnResult<undefined> {
    this[INSIDE].guard.close();
    return { value: undefined, done: true };
  }
}

// iterator.iterable, iterator.self and the native helpers come with %IteratorPrototype%.
Object.setPrototypeOf(
  GuardedPass.prototype,
  Object.getPrototypeOf(Object.getPrototypeOf([].keys())),
);

const own = GuardedPass.prototype as unknown as Pass<unknown>;
const { next, return: close, [Symbol.iterator]: self } = own;

/** Whether `pass` has the methods above, and not a spy's. */
export function hasOwnMethods(pass: object): boolean {
  const methods = pass as Pass<unknown>;
  return methods.next === next && methods.return === close && methods[Symbol.iterator] === self;
}

/** The iterator for `cursor`, which is `depth` adaptors deep. */
export function passOver<T>(cursor: Cursor<T>, depth = 0): Pass<T> {
  return new GuardedPass(new Guard(cursor), depth) as unknown as Pass<T>;
}
