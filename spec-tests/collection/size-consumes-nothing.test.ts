import { describe, expect, test } from 'vitest';
import { count, range, size } from 'reiterable';
import { check } from 'reiterable/check';
import { breaks, keeps } from '../binding/judge.ts';

describe('collection.size-consumes-nothing', () => {
  test('asking for the size changes no pass, open or new', () => {
    // #region example
    const floors = range(1, 4);
    const pass = floors[Symbol.iterator]();
    pass.next();

    expect(size(floors)).toBe(3);
    expect([...pass]).toEqual([2, 3]);
    expect([...floors]).toEqual([1, 2, 3]);
    // #endregion
    keeps(check(() => floors));
  });

  test('logging the size empties the results', () => {
    // #region counterexample
    class Results {
      cursor = ['Ada', 'Grace'].values();
      get size() {
        return count(this.cursor);
      }
      [Symbol.iterator] = () => this.cursor;
    }
    const results = new Results();

    expect(`Found ${results.size}`).toBe('Found 2');
    expect([...results]).toEqual([]);
    // #endregion
    breaks(check(() => new Results()));
  });

  test('size refuses an iterator and leaves it untouched', () => {
    const cursor = ['Ada'].values();
    // @ts-expect-error: an iterator is no collection
    expect(() => size(cursor)).toThrow(TypeError);
    expect([...cursor]).toEqual(['Ada']);
  });

  test('built-in iterators have no size', () => {
    const passes = [[1].values(), new Set([1]).values(), (function* () {})()];
    for (const pass of passes) {
      expect('size' in pass || 'length' in pass).toBe(false);
    }
  });
});
