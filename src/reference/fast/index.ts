// Every speed-up is in this folder, and `fast` is the only way in. Each of its functions may decline,
// and then the plain code runs. None changes what a caller sees, so a reader can skip them all.
import type { Input } from '../core/input.ts';
import { type Cursor, type FullCursor, Guard, GuardedPass, hasOwnMethods } from '../core/pass.ts';
import type { Plan } from '../core/view.ts';
import type { Pass } from '../types/results.ts';
import { isPlainArray } from './arrays.ts';
import { Counter, CounterPass } from './counter.ts';
import { Pairs, PairsPass } from './pairs.ts';
import { Stages, StagesPass } from './stages.ts';

export const fast = {
  /** The tests switch this off, to run on the plain code alone. */
  on: true,

  /** A pass over `plan`, in place of its rule's. */
  pass<T>(plan: Plan<T>): Pass<T> | undefined {
    if (!fast.on) return undefined;
    const cursor = cursorOf(plan);
    if (cursor instanceof Stages) return new StagesPass(cursor, plan.depth) as never;
    if (cursor instanceof Pairs) return new PairsPass(cursor, plan.depth) as never;
    return cursor && (new CounterPass(cursor, plan.depth) as never);
  },

  /** A cursor over `input` that makes no iterator and no result objects. */
  open<T>(input: Input<T>): FullCursor<T> | undefined {
    if (!fast.on) return undefined;
    if (isPlainArray(input)) return new Stages(input, undefined, undefined) as FullCursor<T>;
    const plan = input.planFor('request');
    if (!plan || isSpiedOn()) return undefined;
    return (cursorOf(plan) as FullCursor<T> | undefined) ?? new Guard(plan.rule.start());
  },

  /** Whether `cursor`, which is new and has one owner, can run a consumer's loop from inside. */
  canFold<T>(cursor: Cursor<T>): cursor is Cursor<T> & Foldable<T> {
    return cursor instanceof Stages && cursor.items !== undefined;
  },
};

interface Foldable<T> {
  fold<R>(step: (result: R, item: T, index: number) => R, initial: R): R;
}

/** A cursor that does the work of `plan` and of its guard. */
function cursorOf(plan: Plan<unknown>): Stages | Pairs | Counter | undefined {
  switch (plan.name) {
    case 'map':
    case 'filter':
      return Stages.of(plan, !isSpiedOn());
    case 'enumerate':
    case 'zip':
      return Pairs.of(plan);
    case 'range':
      return new Counter(plan);
  }
}

const stagesNext = StagesPass.prototype.next;
const pairsNext = PairsPass.prototype.next;
const counterNext = CounterPass.prototype.next;

/** Whether a method has been replaced on the prototype of some pass, so that none may be skipped. */
function isSpiedOn(): boolean {
  return (
    !hasOwnMethods(GuardedPass.prototype) ||
    StagesPass.prototype.next !== stagesNext ||
    PairsPass.prototype.next !== pairsNext ||
    CounterPass.prototype.next !== counterNext
  );
}
