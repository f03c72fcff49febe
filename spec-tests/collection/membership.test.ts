import { describe, expect, test } from 'vitest';
import { range } from 'reiterable';
import { check } from 'reiterable/check';
import { breaks, keeps } from '../binding/judge.ts';

describe('collection.membership', () => {
  test('includes accepts each item, and has accepts each key', () => {
    // #region example
    const countdown = range(3, 0, -1);
    expect([...countdown].every((n) => countdown.includes(n))).toBe(true);

    const stock = new Map([['tea', 3]]);
    expect([...stock.keys()].every((key) => stock.has(key))).toBe(true);
    // #endregion
    keeps(check(() => countdown));
    keeps(check(() => stock));
  });

  test('the shortcut forgets that a range can count down', () => {
    // #region counterexample
    const steps = (start: number, stop: number, step: number) => ({
      size: range(start, stop, step).size,
      includes: (n: number) =>
        start <= n && n < stop && (n - start) % step === 0,
      [Symbol.iterator]: () => range(start, stop, step)[Symbol.iterator](),
    });
    const countdown = steps(3, 0, -1);

    expect([...countdown]).toEqual([3, 2, 1]);
    expect(countdown.includes(2)).toBe(false);
    // #endregion
    breaks(check(() => countdown));
  });

  test('includes and has find NaN and holes, where indexOf does not', () => {
    for (const items of [[NaN], Array(1)]) {
      const [item] = items;
      expect(items.includes(item)).toBe(true);
      expect(new Set(items).has(item)).toBe(true);
      expect(items.indexOf(item)).toBe(-1);
    }
    expect(Float64Array.of(NaN).includes(NaN)).toBe(true);
  });

  test("a Map's has rejects the Map's own items", () => {
    const stock = new Map<unknown, number>([['tea', 3]]);
    const [entry] = stock;
    expect(stock.has(entry)).toBe(false);
  });
});
