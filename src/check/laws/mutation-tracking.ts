import type { Mismatch } from '../ruling.ts';
import type { Pass } from '../subject/pass.ts';
import type { Mutation } from '../subject/probe.ts';
import type { Item } from '../values/printer.ts';
import type { Sameness } from '../values/sameness.ts';
import { show } from '../values/show.ts';

/** A change in the middle of a pass. What it did is learnt from whole passes before and after. */
export interface Change {
  mutations: Mutation[];
  before: readonly Item[];
  after: readonly Item[];
  /** The pass that was under way, finished since. */
  pass: Pass;
  /** How many items it had given before the change. */
  taken: number;
}

/** How a pass breaks a policy, or else whether the change shows that it keeps it. */
export type Rule = (change: Change, sameness: Sameness) => Mismatch | boolean;

/** Follows each item through the change, which takes items that can be told apart. */
export const follow: Rule = ({ before, after, pass, taken }, sameness) => {
  const broken = (expected: string) => ({ expected, actual: pass.describe() });
  if (!pass.ended) return broken('a pass that goes on to its end');

  const keyOf = sameness.keyer(before.length);
  if (!keyOf) return false;
  const [old, now, given] = [before, after, pass.items].map((items) => items.map(keyOf));
  const was = new Set(old);
  const is = new Set(now);
  const survivors = now.filter((key) => was.has(key));
  if (was.size < old.length || is.size < now.length || survivors.length === 0) return false;

  const behind = new Set(given.slice(0, taken));
  // An item that was removed and added again is a new one. It shows only by having moved.
  const moved = old.filter((key) => is.has(key)).some((key, i) => !Object.is(key, survivors[i]));
  const visited = new Set<unknown>();
  const name = (item: Item) => show(item.value);
  for (let index = taken; index < given.length; index++) {
    const key = given[index];
    const item = pass.items[index];
    if (!is.has(key)) return broken(`no ${name(item)} after the change, which removed it`);
    if (visited.has(key) || (behind.has(key) && !moved)) return broken(`${name(item)} only once`);
    visited.add(key);
  }

  const lastBehind = now.reduce<number>((last, key, i) => (behind.has(key) ? i : last), -1);
  const firstAhead = now.findIndex((key) => was.has(key) && !behind.has(key));
  // An item inserted right at the position is on neither side, unless it is appended at the end or
  // replaces the next item.
  const gapIsAhead = taken < old.length ? !is.has(old[taken]) : survivors.length === old.length;
  const aheadFrom = gapIsAhead ? lastBehind + 1 : firstAhead === -1 ? now.length : firstAhead;
  const missed = now.findIndex((key, index) => {
    const owed = was.has(key) ? !behind.has(key) : index >= aheadFrom && !moved;
    return owed && !visited.has(key);
  });
  return missed === -1 ? true : broken(`${name(after[missed])} too, which lay ahead`);
};
