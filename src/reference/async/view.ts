import { deeper } from '../core/depth.ts';
import type { Input } from './input.ts';
import { GuardedPass, type Cursor, Guard } from './pass.ts';

/** An async iterable that starts a new cursor for each request: reiterable.independent. */
export class PlainView<T> {
  readonly #start: () => Cursor<T>;
  readonly #depth: number;

  constructor(start: () => Cursor<T>, depth: number) {
    this.#start = start;
    this.#depth = depth;
  }

  static depthOf(value: object): number | undefined {
    return #depth in value ? value.#depth : undefined;
  }

  [Symbol.asyncIterator](): GuardedPass<T> {
    const cursor = this.#start();
    return new GuardedPass(cursor instanceof Guard ? cursor : new Guard(cursor), this.#depth);
  }
}

/**
 * An adaptor's result: an iterator for an iterator, and otherwise a view, which calls `start` only
 * at a request (view.lazy). `Result` is the type that the adaptor's signature promises.
 */
export function derive<Result>(input: Input<unknown>, start: () => Cursor<unknown>): Result {
  const view = new PlainView(start, deeper(input.name, input.depth));
  return (input.isIterator ? view[Symbol.asyncIterator]() : view) as Result;
}
