import { describe, expect, test } from 'vitest';
import { count, isCollection, range, size } from 'reiterable';
import { check } from 'reiterable/check';
import { breaks, keeps } from '../binding/judge.ts';

describe('collection.size', () => {
  test('a range works out the size that a pass would count', () => {
    // #region example
    const offsets = range(0, 20, 3);

    expect(size(offsets)).toBe(7);
    expect(count(offsets)).toBe(7);
    // #endregion
    keeps(check(() => offsets));
  });

  test('the size counts a reading that a pass leaves out', () => {
    // #region counterexample
    const slots = [20, null, 22]; // null: expired
    const readings = {
      get size() {
        return slots.length;
      },
      *[Symbol.iterator]() {
        for (const slot of slots) if (slot !== null) yield slot;
      },
    };

    const total = [...readings].reduce((sum, reading) => sum + reading);
    expect(total / size(readings)).toBe(14); // should be 21
    // #endregion
    breaks(check(() => readings));
  });

  test('built-in sizes count the items of a pass, holes included', () => {
    const stock = new Map(Object.entries({ tea: 1, jam: 2 }));
    for (const source of [Array(2), new Uint8Array(2), new Set('aab'), stock]) {
      expect([size(source), [...source].length]).toEqual([2, 2]);
    }
  });

  test("a string's length is not the number of its items", () => {
    expect(['a😀'.length, count('a😀')]).toEqual([3, 2]);
    expect(isCollection('a😀')).toBe(false);
  });
});
