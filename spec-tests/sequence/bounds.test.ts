import { describe, expect, test } from 'vitest';
import { range } from 'reiterable';
import { check } from 'reiterable/check';
import { breaks, keeps } from '../binding/judge.ts';

describe('sequence.bounds', () => {
  test('there is no item beyond either end', () => {
    // #region example
    const offsets = range(0, 30, 10);

    expect(offsets.at(3)).toBeUndefined();
    expect(offsets.at(-4)).toBeUndefined();
    // #endregion
    keeps(check(() => offsets));
  });

  test('the index wraps round, so the last page has a next', () => {
    // #region counterexample
    const titles = ['Intro', 'Usage', 'Index'];
    const pages = {
      size: titles.length,
      // The remainder is there to make negative indices work.
      at: (index: number) => titles[(index + 3) % 3],
      [Symbol.iterator]: () => titles.values(),
    };

    expect(pages.at(-1)).toBe('Index');
    expect(pages.at(3) ?? 'no next page').toBe('Intro');
    // #endregion
    breaks(check(() => pages));
  });

  test('arrays and typed arrays give undefined beyond either end', () => {
    for (const items of [[1], Uint8Array.of(1)]) {
      expect([items.at(1), items.at(-2)]).toEqual([undefined, undefined]);
    }
  });

  test('at alone cannot tell an undefined item from no item', () => {
    expect([undefined].at(0)).toBe([].at(0));
  });
});
