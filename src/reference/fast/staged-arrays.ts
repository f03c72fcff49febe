// Over a few items, making a plain view costs more than its pass. So these two are one object each,
// call no base constructor, and make their plain twin only when its plan is asked for.
import { filter } from '../adaptors/filter.ts';
import { map } from '../adaptors/map.ts';
import { Input } from '../core/input.ts';
import { IndexedView, PLAN, PlainView, type Plan } from '../core/view.ts';
import type { Callback, Loop } from './array-loop.ts';
import { ArrayPass, isSpiedOn } from './array-pass.ts';
import { hasBuiltInPass, isOrdinaryArray } from './arrays.ts';
import { StagePass } from './stage.ts';

/** A `map` of an array. */
export class MappedArray {
  readonly #items: unknown[];
  readonly #transform: Callback;
  #plan: Plan<unknown> | undefined;

  constructor(items: unknown[], transform: Callback) {
    this.#items = items;
    this.#transform = transform;
  }

  static is(value: unknown): value is MappedArray {
    try {
      return value instanceof MappedArray && value.#items !== undefined;
    } catch {
      return false; // A proxy, revoked or around a view.
    }
  }

  /** The one loop for `keep` over `source`, if that is an array or one of these with no spy on it. */
  static fuse(source: unknown, keep: Callback | undefined): Loop | undefined {
    if (!(source instanceof MappedArray)) {
      return isOrdinaryArray(source) && hasBuiltInPass(source)
        ? { items: source, transform: undefined, keep }
        : undefined;
    }
    if (source[Symbol.iterator] !== mappedRequest || isSpiedOn()) return undefined;
    const items = source.#items;
    return hasBuiltInPass(items) ? { items, transform: source.#transform, keep } : undefined;
  }

  get [PLAN](): Plan<unknown> {
    return (this.#plan ??= PlainView.planOf(map(this.#items, this.#transform))!);
  }

  [Symbol.iterator](): unknown {
    const items = this.#items;
    return hasBuiltInPass(items)
      ? new ArrayPass({ items, transform: this.#transform, keep: undefined })
      : new StagePass(new Input('map', 'source', items), this.#transform, 1);
  }
}

/** A `filter` of an array, or of a `MappedArray`. */
export class FilteredArray {
  readonly #source: unknown[] | MappedArray;
  readonly #keep: Callback;
  #plan: Plan<unknown> | undefined;

  constructor(source: unknown[] | MappedArray, keep: Callback) {
    this.#source = source;
    this.#keep = keep;
  }

  /** The one loop for a consumer of `source`, if there is one. */
  static fuse(source: unknown): Loop | undefined {
    if (!(source instanceof FilteredArray)) return MappedArray.fuse(source, undefined);
    if (source[Symbol.iterator] !== filteredRequest || isSpiedOn()) return undefined;
    return MappedArray.fuse(source.#source, source.#keep);
  }

  get [PLAN](): Plan<unknown> {
    return (this.#plan ??= PlainView.planOf(filter(this.#source as unknown[], this.#keep))!);
  }

  [Symbol.iterator](): unknown {
    const loop = MappedArray.fuse(this.#source, this.#keep);
    return loop ? new ArrayPass(loop) : PlainView.prototype[Symbol.iterator].call(this);
  }
}

Object.setPrototypeOf(MappedArray.prototype, IndexedView.prototype);
Object.setPrototypeOf(FilteredArray.prototype, PlainView.prototype);
const mappedRequest = MappedArray.prototype[Symbol.iterator];
const filteredRequest = FilteredArray.prototype[Symbol.iterator];
