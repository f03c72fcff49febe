import { describe, expect, test } from 'vitest';
import { check } from 'reiterable/check';
import { breaks, keeps } from '../binding/judge.ts';

describe('collection.reversed', () => {
  test('a reverse pass gives the items of a pass, last to first', () => {
    // #region example
    const offsets = [0, 4, 8];

    expect(offsets.toReversed()).toEqual([8, 4, 0]);
    // #endregion
    keeps(check(() => offsets));
  });

  test('it counts back from its stop, which no step lands on', () => {
    // #region counterexample
    const offsets = {
      size: 3,
      *[Symbol.iterator]() {
        for (let offset = 0; offset < 10; offset += 4) yield offset;
      },
      *toReversed() {
        for (let offset = 10 - 4; offset >= 0; offset -= 4) yield offset;
      },
    };

    expect([...offsets]).toEqual([0, 4, 8]);
    expect([...offsets.toReversed()]).toEqual([6, 2]);
    // #endregion
    breaks(check(() => offsets));
  });

  test('a typed array offers a reverse pass, and a Set and a Map none', () => {
    expect([...Uint8Array.of(0, 4, 8).toReversed()]).toEqual([8, 4, 0]);
    expect('toReversed' in new Set() || 'toReversed' in new Map()).toBe(false);
  });
});
