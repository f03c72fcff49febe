import { describe, expect, test } from 'vitest';
import { enumerate, range, reiterable, rotating } from 'reiterable';
import { check } from 'reiterable/check';
import { breaks, keeps } from '../binding/judge.ts';

describe('reiterable.same-items', () => {
  test('the order changes from pass to pass, but not the items', () => {
    // #region example
    const hosts = rotating(['alpha', 'beta', 'gamma']);

    expect([...hosts]).toEqual(['alpha', 'beta', 'gamma']);
    expect([...hosts]).toEqual(['beta', 'gamma', 'alpha']);
    // #endregion
    keeps(check(() => hosts));
  });

  test('each pass of a Map makes new pairs, yet the same items', () => {
    const stock = new Map([['tea', 3]]);
    const [first] = stock;
    const [again] = stock;

    expect(again).not.toBe(first);
    expect(again).toEqual(first);
  });

  test('state left by the first pass adds an item to the second', () => {
    // #region counterexample
    function changes(prices: number[]) {
      let previous: number | undefined; // belongs inside the pass
      return reiterable(function* () {
        for (const price of prices) {
          if (previous !== undefined) yield price - previous;
          previous = price;
        }
      });
    }
    const moves = changes([10, 12, 15]);

    expect([...moves]).toEqual([2, 3]);
    expect([...moves]).toEqual([-5, 2, 3]); // a fall that never happened
    // #endregion
    breaks(check(() => changes([10, 12, 15]), { as: 'reiterable' }));
  });

  test('enumerate over a changing order gives other pairs', () => {
    const hosts = ['a', 'b'];
    const numbered = enumerate(reiterable(() => [...hosts.reverse()]));

    expect([...numbered].join(' ')).toBe('0,b 1,a');
    expect([...numbered].join(' ')).toBe('0,a 1,b');
  });

  test('Set and Map passes follow insertion order every time', () => {
    const tags = new Set(['b', 'a']);
    const stock = new Map(Object.entries({ b: 1, a: 2 }));
    for (const _ of range(2)) {
      expect([...tags]).toEqual(['b', 'a']);
      expect([...stock].join(' ')).toBe('b,1 a,2');
    }
  });
});
