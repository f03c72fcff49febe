import type { Sequence } from '../types/kinds.ts';
import { SourceCursor } from './closing.ts';
import { descend } from './depth.ts';
import { type FullCursor, Guard, GuardedPass, hasOwnMethods } from './pass.ts';
import { exact, newReading, reading } from './reading.ts';
import { notASource } from './refusal.ts';
import {
  COLLECTION,
  countItems,
  ITERATOR,
  type Kind,
  offers,
  shapeOf,
  type Unknown,
} from './shape.ts';
import { isReplaced, PlainView, type Plan } from './view.ts';

/**
 * An argument of the function `name` that has been found to be a source. Making it only looks at
 * shape, so a call can check all its arguments before it touches any.
 */
export class Input<T> {
  readonly kind: Kind;
  /** How many adaptors deep it is. */
  readonly depth: number;
  readonly #plan: Plan<T> | undefined;
  #size = 0;
  #sizeReadIn = -1;

  constructor(
    readonly name: string,
    parameter: string,
    readonly source: unknown,
  ) {
    const plan = PlainView.planOf(source) as Plan<T> | undefined;
    const kind = plan?.kind ?? shapeOf(source);
    if (kind === undefined || (kind === ITERATOR && isAsync(source))) {
      throw notASource(name, parameter, source, isAsync(source));
    }
    this.kind = kind;
    this.depth = (kind === ITERATOR ? GuardedPass.inside(Object(source)) : plan)?.depth ?? 0;
    this.#plan = plan;
  }

  /** Requests a pass, and gives a cursor over it. Each call asks the source anew: view.live. */
  open(): FullCursor<T> {
    const plan = this.planFor('request');
    if (plan && hasOwnMethods(GuardedPass.prototype)) return new Guard(plan.rule.start());
    const collection = this.kind >= COLLECTION && !this.#plan ? this : undefined;
    return new SourceCursor(this.name, request(this.source), collection);
  }

  /** As `open`, for a request that is not part of another, and so starts a reading of its own. */
  openAfresh(): FullCursor<T> {
    newReading();
    return this.open();
  }

  /** As `openAfresh`, for a source that was met during a pass. Its depth counts from here. */
  openNested(open = (): FullCursor<T> => this.open()): FullCursor<T> {
    const { name, depth } = this;
    newReading();
    const pass = descend(name, depth || 1, open);
    if (depth === 0) return pass;
    const step = () => pass.step();
    return {
      step: () => descend(name, depth, step),
      close: () => pass.close(),
      left: () => pass.left(),
    };
  }

  /** The size of a collection. `Infinity` stands for any that is too large to be exact. */
  size(): number {
    if (this.#sizeReadIn !== reading.number) {
      const size = this.planFor('size')?.rule.size!() ?? countItems(this.source);
      this.#size = size > Number.MAX_SAFE_INTEGER ? Infinity : size;
      this.#sizeReadIn = reading.number;
    }
    return this.#size;
  }

  /** The item of a sequence at an index that is in range. */
  item(index: number): T {
    const plan = this.planFor('at');
    exact(this.name, index);
    return plan ? plan.rule.item!(index) : ((this.source as Sequence<T>).at(index) as T);
  }

  /** A view of ours is asked through its plan, to stay in one reading, unless a spy is on `member`. */
  planFor(member: 'request' | 'size' | 'at'): Plan<T> | undefined {
    return this.#plan && !isReplaced(this.source as Unknown, member) ? this.#plan : undefined;
  }
}

/** What `source` gives on request. An iterator with only `next` stands for itself. */
export function request(source: unknown): unknown {
  const method = (source as Unknown | undefined)?.[Symbol.iterator];
  return typeof method === 'function' ? method.call(source) : source;
}

function isAsync(source: unknown): boolean {
  return offers(source, Symbol.asyncIterator) && !offers(source, Symbol.iterator);
}
