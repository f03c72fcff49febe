import { describe, expect, test } from 'vitest';
import { isSequence, range } from 'reiterable';
import { check } from 'reiterable/check';
import { breaks, keeps } from '../binding/judge.ts';

describe('sequence.index', () => {
  test('an index finds the item that a pass gives there', () => {
    // #region example
    const offsets = range(0, 30, 10);

    expect([...offsets]).toEqual([0, 10, 20]);
    expect([0, 1, 2].map((i) => offsets.at(i))).toEqual([0, 10, 20]);
    expect(offsets.at(-1)).toBe(20);
    // #endregion
    keeps(check(() => offsets));
  });

  test('a negative index goes straight into the formula', () => {
    // #region counterexample
    const offsets = {
      size: 3,
      at: (index: number) => (index < 3 ? index * 10 : undefined),
      [Symbol.iterator]: () => [0, 10, 20].values(),
    };

    expect(offsets.at(2)).toBe(20);
    expect(offsets.at(-1)).toBe(-10); // should be 20, the last item
    // #endregion
    breaks(check(() => offsets));
  });

  test('at counts from the end, and brackets do not', () => {
    for (const offsets of [[0, 10, 20], Uint8Array.of(0, 10, 20)]) {
      expect([0, 1, 2].map((i) => offsets.at(i))).toEqual([...offsets]);
      expect([offsets.at(-1), offsets[-1]]).toEqual([20, undefined]);
    }
  });

  test("a string's at gives code units, so it is no sequence", () => {
    const [first] = '😀';
    expect([first, '😀'.at(0)]).toEqual(['😀', '\ud83d']);
    expect(isSequence('😀')).toBe(false);
  });
});
