import { describe, expect, test } from 'vitest';
import { isCollection, range, take } from 'reiterable';
import { check } from 'reiterable/check';
import { breaks, keeps } from '../binding/judge.ts';

describe('collection.finite', () => {
  test('a pass ends even if no step lands on the stop', () => {
    // #region example
    const offsets = range(0, 10, 4);

    expect([...offsets]).toEqual([0, 4, 8]);
    // #endregion
    keeps(check(() => offsets));
  });

  test('it steps over its stop, so a pass never ends', () => {
    // #region counterexample
    const offsets = {
      size: 3,
      *[Symbol.iterator]() {
        for (let offset = 0; offset !== 10; offset += 4) yield offset;
      },
    };

    expect(isCollection(offsets)).toBe(true); // so it looks safe to spread
    expect([...take(offsets[Symbol.iterator](), 5)]).toEqual([0, 4, 8, 12, 16]);
    // #endregion
    breaks(check(() => offsets, { limit: 10 }));
  });

  test('a loop that keeps adding keeps an array or a Set going', () => {
    const list = [0];
    for (const item of list) if (item < 100) list.push(item + 1);
    const set = new Set([0]);
    for (const item of set) if (item < 100) set.add(item + 1);

    expect([list.length, set.size]).toEqual([101, 101]);
  });
});
