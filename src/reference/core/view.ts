import type { Pass } from '../types/results.ts';
import { toIndex } from './arguments.ts';
import { deeper } from './depth.ts';
import type { Input } from './input.ts';
import { type Cursor, passOver } from './pass.ts';
import { exact, newReading } from './reading.ts';
import {
  COLLECTION,
  hasMethod,
  ITERABLE,
  type Kind,
  SEQUENCE,
  shapeOf,
  type Unknown,
} from './shape.ts';

/** All that an adaptor says about its result. It is asked only what the result's kind allows. */
export interface Rule<T> {
  /** Starts a pass. */
  start(): Cursor<T>;
  /** The size, for a collection. */
  size?(): number;
  /** The item at an index that is in range, for a sequence. */
  item?(index: number): T;
}

/** What a view is made of. */
export interface Plan<T> {
  readonly name: string;
  readonly kind: Kind;
  readonly depth: number;
  readonly inputs?: readonly Input<unknown>[];
  readonly rule: Rule<T>;
}

/**
 * The result of the adaptor `name`. Its kind is that of the weakest input, up to `atMost`
 * (view.preserves). An iterator is started now. A view only keeps the rule, and calls none of it
 * (view.lazy). `Result` is the type that the adaptor's signature promises for that kind.
 */
export function derive<Result>(
  name: string,
  inputs: readonly Input<unknown>[],
  rule: Rule<unknown>,
  atMost: Kind = SEQUENCE,
  depthOf?: (input: Input<unknown>) => number,
): Result {
  let kind = atMost;
  let depth = 0;
  inputs.forEach((input) => {
    kind = Math.min(kind, input.kind) as Kind;
    depth = Math.max(depth, depthOf ? depthOf(input) : input.depth);
  });
  const plan = { name, kind, depth: deeper(name, depth), inputs, rule };
  if (kind === ITERABLE) return new PlainView(plan) as Result;
  if (kind === COLLECTION) return new SizedView(plan) as Result;
  if (kind === SEQUENCE) return new IndexedView(plan) as Result;
  newReading();
  return passOver(rule.start(), plan.depth) as Result;
}

export const PLAN = Symbol('plan');

// There is a class for each kind, so that a view has only the members that it can honour.

export class PlainView<T> {
  readonly #plan: Plan<T>;

  constructor(plan: Plan<T>) {
    this.#plan = plan;
  }

  /** The plan behind `value`, if that is a view. */
  static planOf(value: unknown): Plan<unknown> | undefined {
    try {
      return value instanceof PlainView ? value[PLAN] : undefined;
    } catch {
      return undefined; // A proxy, revoked or around a view.
    }
  }

  get [PLAN](): Plan<T> {
    return this.#plan;
  }

  /** A new cursor behind a new guard: reiterable.restarts and reiterable.independent. */
  [Symbol.iterator](): Pass<T> {
    const { rule, depth } = this[PLAN];
    newReading();
    return passOver(rule.start(), depth);
  }

  /** What a console shows. It starts no pass. */
  [Symbol.for('nodejs.util.inspect.custom')](): unknown {
    const plan = PlainView.planOf(this);
    if (!plan) return this;
    if (plan.kind === ITERABLE) return `${plan.name} { kind: 'iterable' }`;
    let size: unknown = 'unknown';
    try {
      size = (this as { size?: number }).size;
    } catch {
      // Too large, or a strict zip of uneven sources. Printing should not throw.
    }
    const kind = plan.kind === SEQUENCE ? 'sequence' : 'collection';
    return `${plan.name} { kind: '${kind}', size: ${size} }`;
  }
}

export class SizedView<T> extends PlainView<T> {
  get size(): number {
    const { name, rule } = this[PLAN];
    newReading();
    return exact(name, rule.size!());
  }
}

export class IndexedView<T> extends SizedView<T> {
  at(index: number): T | undefined {
    const { name, rule } = this[PLAN];
    let position = toIndex('at', index);
    newReading();
    const size = rule.size!();
    if (position < 0) position += exact(name, size); // sequence.index
    if (position < 0 || position >= size) return undefined; // sequence.bounds
    return rule.item!(exact(name, position));
  }
}

const { [Symbol.iterator]: ownRequest, at: ownAt } = IndexedView.prototype;

/** Whether a member of `view` has been replaced, as by a spy. */
export function isReplaced(view: Unknown, member: 'request' | 'size' | 'at'): boolean {
  if (member === 'request') return view[Symbol.iterator] !== ownRequest;
  return member === 'size' ? Object.hasOwn(view, 'size') : (view.at ?? ownAt) !== ownAt;
}

/** The kind of any value, for a guard. A view knows its own, even if its size is too large to read. */
export function kindOf(value: unknown): Kind | undefined {
  return PlainView.planOf(value)?.kind ?? shapeOf(value, hasMethod);
}
