import { closeBackwards } from '../core/closing.ts';
import { Input } from '../core/input.ts';
import { type Cursor, END, type End, Guard, GuardedPass, hasOwnMethods } from '../core/pass.ts';
import { COLLECTION, ITERATOR } from '../core/shape.ts';

/** A source that is open, or one that has not had its turn. */
type Part<T> = Cursor<T> | Input<T>;

/**
 * A pass over each source in turn. Calls of `concat` may nest deeper than the call stack, so it
 * never steps a nested one. It walks that one's parts itself, with a stack of its own.
 */
export class ConcatCursor<T> implements Cursor<T> {
  /** The unfinished sources, in reverse: the one in progress is last. */
  readonly parts: Part<T>[];
  /** The parts of this pass, then of each nested one on the way to the source in progress. */
  readonly #path: Part<T>[][];

  constructor(inputs: readonly Input<T>[]) {
    const isOpen = (input: Input<T>) => input.kind === ITERATOR && !nestedParts(input);
    this.parts = inputs.map((input) => (isOpen(input) ? input.open() : input)).reverse();
    this.#path = [this.parts];
  }

  step(): T | End {
    for (let parts = this.#path.at(-1); parts; parts = this.#path.at(-1)) {
      const part = parts.at(-1);
      if (part === undefined) {
        this.#path.pop();
      } else if (part instanceof Input) {
        this.#enter(parts, part);
      } else {
        const item = part.step();
        if (item !== END) return item;
        parts.pop();
      }
    }
    return END;
  }

  /** Gives `input`, the last of `parts`, its turn. Only now is it asked: consumer.no-lookahead. */
  #enter(parts: Part<T>[], input: Input<T>): void {
    const nested = nestedParts(input);
    if (nested?.length) return void this.#path.push(nested);
    parts.pop();
    const plan = input.planFor('request');
    if (plan?.name === 'concat') {
      for (const inner of plan.inputs!.toReversed()) parts.push(inner as Input<T>);
    } else if (!nested) {
      parts.push(input.openAfresh());
    }
  }

  // consumer.closes: the source in progress, then the iterators that are waiting.
  close(): void {
    const { lists, leaves } = this.#survey();
    for (const parts of lists) parts.length = 0;
    const open = leaves.map((part) =>
      part instanceof Input ? (part.kind === ITERATOR ? part.open() : undefined) : part,
    );
    closeBackwards(open.reverse());
  }

  left(): number | undefined {
    let total = 0;
    for (const part of this.#survey().leaves) {
      const size =
        part instanceof Input ? (part.kind >= COLLECTION ? part.size() : undefined) : part.left?.();
      if (size === undefined) return undefined;
      total += size;
    }
    return total;
  }

  /** Every list of parts, and in order the parts that are not nested passes. */
  #survey(): { lists: Set<Part<T>[]>; leaves: Part<T>[] } {
    const lists = new Set([this.parts]);
    const leaves: Part<T>[] = [];
    const waiting = [...this.parts];
    for (let part = waiting.pop(); part; part = waiting.pop()) {
      const nested = part instanceof Input && nestedParts(part);
      if (!nested) leaves.push(part);
      else if (!lists.has(nested)) {
        lists.add(nested);
        for (const inner of nested) waiting.push(inner);
      }
    }
    return { lists, leaves };
  }
}

/** The parts behind `input`, if it is a pass over a `concat` and no spy is on it. */
export function nestedParts<T>({ kind, source }: Input<T>): Part<T>[] | undefined {
  const guard = kind === ITERATOR && GuardedPass.inside(Object(source))?.guard;
  if (!(guard instanceof Guard && guard.cursor instanceof ConcatCursor)) return undefined;
  return hasOwnMethods(source as object) ? guard.cursor.parts : undefined;
}
