import { describe, expect, test } from 'vitest';
import { isSequence, map, range } from 'reiterable';
import { check } from 'reiterable/check';
import { breaks, keeps } from '../binding/judge.ts';

describe('sequence.stable-order', () => {
  test('two passes line up, so headings match their cells', () => {
    // #region example
    const years = range(2024, 2021, -1);
    const headings = [...years];
    const ages = [...map(years, (year) => year - 2000)];

    expect(headings).toEqual([2024, 2023, 2022]);
    expect(ages).toEqual([24, 23, 22]);
    // #endregion
    keeps(check(() => years));
  });

  test('it reverses in place, so every other pass is backwards', () => {
    // #region counterexample
    const log = [2022, 2023, 2024];
    const years = {
      size: log.length,
      at: (index: number) => log.at(index),
      [Symbol.iterator]: () => log.reverse().values(), // newest first
    };
    const headings = [...years];
    const ages = Array.from(years, (year) => year - 2000);

    expect(headings).toEqual([2024, 2023, 2022]);
    expect(ages).toEqual([22, 23, 24]); // under the wrong headings
    // #endregion
    breaks(check(() => years));
  });

  test('a Set keeps one order, but is no sequence', () => {
    const tags = new Set(['b', 'a']);
    expect([...tags, ...tags]).toEqual(['b', 'a', 'b', 'a']);
    expect(isSequence(tags)).toBe(false);
  });
});
