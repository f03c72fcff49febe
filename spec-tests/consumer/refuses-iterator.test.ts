import { describe, expect, test } from 'vitest';
import { isIterator, once, product } from 'reiterable';
import { checkConsumer } from 'reiterable/check';
import { breaks, keeps } from '../binding/judge.ts';

describe('consumer.refuses-iterator', () => {
  test('a function that walks its argument for each row refuses an iterator', async () => {
    // #region example
    function seats(rows: Iterable<string>, places: Iterable<number>) {
      if (isIterator(places)) throw new TypeError('places is an iterator');
      return [...rows].flatMap((row) => [...places].map((n) => row + n));
    }
    expect(seats('AB', [1, 2])).toEqual(['A1', 'A2', 'B1', 'B2']);
    expect(() => seats('AB', [1, 2].values())).toThrow(TypeError);
    // #endregion
    keeps(
      await checkConsumer((places) => seats('AB', places), {
        as: 'multi-pass',
      }),
    );
  });

  test('without the check, every row but the first has no seats', async () => {
    // #region counterexample
    function seats(rows: Iterable<string>, places: Iterable<number>) {
      return [...rows].flatMap((row) => [...places].map((n) => row + n));
    }
    expect(seats('AB', [1, 2].values())).toEqual(['A1', 'A2']);
    // #endregion
    breaks(
      await checkConsumer((places) => seats('AB', places), {
        as: 'multi-pass',
      }),
    );
  });

  test('a one-shot that is no iterator gets past the check, and has to be loud', () => {
    const places = once([1, 2].values());
    expect(isIterator(places)).toBe(false);
    expect([...places]).toEqual([1, 2]);
    expect(() => [...places]).toThrow();
  });

  test('product refuses an iterator after its first argument', () => {
    const places = [1, 2].values();
    // @ts-expect-error The types refuse it too.
    expect(() => product('AB', places)).toThrow(TypeError);
    expect([...places]).toEqual([1, 2]);
  });

  test('the set methods, where they exist, refuse an iterator', () => {
    const tags = new Set(['new']);
    if (typeof tags.union === 'function') {
      // @ts-expect-error An iterator has no size.
      expect(() => tags.union(tags.values())).toThrow(TypeError);
    } else {
      expect(process.versions.node).toMatch(/^2[01]\./);
    }
  });
});
