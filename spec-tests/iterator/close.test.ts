import { describe, expect, test } from 'vitest';
import { check } from 'reiterable/check';
import { breaks, keeps } from '../binding/judge.ts';

describe('iterator.close', () => {
  test('closing a generator cleans up once and ends the pass', () => {
    // #region example
    const pool: string[] = [];
    function* query(connection: string) {
      try {
        yield* ['Ada', 'Grace'];
      } finally {
        pool.push(connection);
      }
    }
    const rows = query('db-1');
    rows.next();

    expect(rows.return().done).toBe(true);
    expect(rows.return().done).toBe(true);
    expect(rows.next().done).toBe(true);
    expect(pool).toEqual(['db-1']);
    // #endregion
    keeps(check(() => query('db-1')));
  });

  test('closed twice, it frees one connection twice', () => {
    // #region counterexample
    const pool: string[] = [];
    const rows = {
      next: () => ({ done: false, value: 'Ada' }),
      return() {
        pool.push('db-1');
        return { done: true, value: undefined };
      },
      [Symbol.iterator]() {
        return this;
      },
    };
    const [first] = rows; // destructuring closes it
    rows.return(); // and so does its careful owner

    expect(first).toBe('Ada');
    expect(pool).toEqual(['db-1', 'db-1']); // two callers will share it
    // #endregion
    breaks(check(() => ({ ...rows }), { limit: 10 }));
  });

  test('a return that gives no object makes an early exit throw', () => {
    const rows: Iterable<string> = {
      [Symbol.iterator]: () => ({
        next: () => ({ value: 'Ada' }),
        // @ts-expect-error: it gives nothing
        return() {},
      }),
    };
    expect(() => {
      for (const _ of rows) break;
    }).toThrow(TypeError);
  });

  test('array, string, Set and Map iterators have no return', () => {
    for (const source of [[1], 'a', new Set([1]), new Map([[1, 2]])]) {
      expect('return' in source[Symbol.iterator]()).toBe(false);
    }
  });

  test('a generator that yields in finally goes on after return', () => {
    function* query() {
      try {
        yield 'Ada';
      } finally {
        yield 'footer';
        yield 'total';
      }
    }
    const rows = query();
    rows.next();

    expect(rows.return()).toEqual({ done: false, value: 'footer' });
    expect(rows.next()).toEqual({ done: false, value: 'total' });
  });

  test('Iterator.from, if present, adds a return that ends nothing', () => {
    if (typeof Iterator === 'undefined') {
      expect(parseInt(process.versions.node)).toBeLessThan(22);
    } else {
      const rows = Iterator.from({ next: () => ({ value: 'Ada' }) });
      expect(rows.return?.().done).toBe(true);
      expect(rows.next().value).toBe('Ada');
    }
  });
});
