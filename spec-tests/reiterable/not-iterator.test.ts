import { describe, expect, test } from 'vitest';
import { isIterator, range } from 'reiterable';
import { check } from 'reiterable/check';
import { breaks, keeps } from '../binding/judge.ts';

describe('reiterable.not-iterator', () => {
  test('the position is in the iterator, not in the range', () => {
    // #region example
    const floors = range(1, 4);
    const pass = floors[Symbol.iterator]();
    pass.next();

    expect(isIterator(floors)).toBe(false);
    expect([...pass]).toEqual([2, 3]);
    expect([...floors]).toEqual([1, 2, 3]);
    // #endregion
    keeps(check(() => floors));
  });

  test('a range that is its own iterator is gone after one use', () => {
    // #region counterexample
    class Floors {
      floor = 0;
      next() {
        return { done: this.floor >= 3, value: ++this.floor };
      }
      [Symbol.iterator]() {
        return this;
      }
    }
    const floors = new Floors();

    expect(Math.max(...floors)).toBe(3);
    expect(Math.min(...floors)).toBe(Infinity); // the minimum of nothing
    // #endregion
    breaks(check(() => new Floors(), { as: 'reiterable' }));
  });

  test('built-in reiterables have no next, but their keys do', () => {
    const stock = new Map([['tea', 1]]);
    for (const source of [[1], new Uint8Array(1), 'a', new Set([1]), stock]) {
      expect('next' in Object(source)).toBe(false);
    }
    for (const pass of [stock.keys(), stock.values(), stock.entries()]) {
      expect(isIterator(pass)).toBe(true);
    }
  });
});
