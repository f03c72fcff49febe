import { END, GuardedPass, INSIDE, type Inside } from '../core/pass.ts';
import { type Callback, type Loop, LoopCursor } from './array-loop.ts';

type Result = IteratorResult<unknown, undefined>;
type Next = (this: ArrayPass) => Result;

const end = END; // As in array-loop.ts.

/** From this many items on, tailoring adds little to the cost of a pass. */
export const LONG = 1000;

/**
 * A pass over an array. Calling a callback from shared code is most of what a step costs. So a long
 * pass gets a `next` of its own, the same one for the same callbacks. Where a caller's `for…of` only
 * ever meets that one closure, V8 takes what it holds for constant, and inlines the callbacks too.
 */
export class ArrayPass {
  readonly #cursor: LoopCursor;

  constructor({ items, transform, keep }: Loop) {
    this.#cursor = new LoopCursor(items, transform, keep);
    if (items.length >= LONG) giveNext(this, tailoredNext(transform, keep));
  }

  get [INSIDE](): Inside {
    return { guard: this.#cursor, depth: this.#cursor.transform && this.#cursor.keep ? 2 : 1 };
  }

  /** What `next` does. A tailored one gives its callbacks. */
  static advance(pass: ArrayPass, transform?: Callback, keep?: Callback): Result {
    const cursor = pass.#cursor;
    let item: unknown;
    if (transform === undefined && keep === undefined) item = cursor.step();
    else if (transform === cursor.transform && keep === cursor.keep && shared.next === sharedNext) {
      item = cursor.stepWith(transform, keep);
    } else return inheritedNext(pass);
    const done = item === end;
    return { value: done ? undefined : item, done } as Result;
  }
}

// Over a few items, a base constructor that so many classes share would cost as much as the steps.
const shared: GuardedPass<unknown> = Object.setPrototypeOf(
  ArrayPass.prototype,
  GuardedPass.prototype,
);
const { advance } = ArrayPass;
const sharedNext = nextFor();
const sharedReturn = shared.return;
giveNext(shared, sharedNext);

/** Whether a spy is on the prototype of these passes, so that none may be skipped. */
export function isSpiedOn(): boolean {
  return shared.next !== sharedNext || shared.return !== sharedReturn;
}

const tailored = new WeakMap<Callback, Omit<Loop, 'items'> & { next: Next }>();

function tailoredNext(transform?: Callback, keep?: Callback): Next {
  const key = (keep ?? transform)!;
  const known = tailored.get(key);
  if (known && known.transform === transform && known.keep === keep) return known.next;
  const next = nextFor(transform, keep);
  tailored.set(key, { transform, keep, next });
  return next;
}

// The shared `next` is made here too. V8 can still inline a call that meets several closures, if
// they are all of one function.
function nextFor(transform?: Callback, keep?: Callback): Next {
  return function next() {
    return advance(this, transform, keep);
  };
}

function giveNext(target: object, value: Next): void {
  Object.defineProperty(target, 'next', { value, writable: true, configurable: true });
}

let inSpy: ArrayPass | undefined;

/** Calls the `next` that a tailored one hides. If that is a spy, it may call the tailored one back. */
function inheritedNext(pass: ArrayPass): Result {
  const outer = inSpy;
  inSpy = pass;
  try {
    return (outer === pass ? sharedNext : shared.next).call(pass);
  } finally {
    inSpy = outer;
  }
}
