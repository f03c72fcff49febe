import { describe, expect, test } from 'vitest';

describe('errors', () => {
  test('a plain object is not iterable, but its entries are', () => {
    // #region is-not-iterable
    const x = { tea: 3 };
    // @ts-expect-error It has no Symbol.iterator.
    expect(() => [...x]).toThrow(new TypeError('x is not iterable'));

    expect([...Object.entries(x)]).toEqual([['tea', 3]]);
    // #endregion
  });

  test('a missing value gets an empty array in its place', () => {
    // #region cannot-read-symbol-iterator
    const tags = new Map<string, string[]>();
    expect(() => Array.from(tags.get('tea')!)).toThrow(
      new TypeError(
        'undefined is not iterable (cannot read property Symbol(Symbol.iterator))',
      ),
    );

    expect(Array.from(tags.get('tea') ?? [])).toEqual([]);
    // #endregion
  });

  test('an async generator needs for await', async () => {
    // #region return-value-not-iterable
    async function* rows() {
      yield 'ada';
    }
    const names: string[] = [];
    expect(() => {
      // @ts-expect-error It has no Symbol.iterator.
      for (const row of rows()) names.push(row);
    }).toThrow(
      new TypeError(
        'rows is not a function or its return value is not iterable',
      ),
    );

    for await (const row of rows()) names.push(row);
    expect(names).toEqual(['ada']);
    // #endregion
  });

  test('a promise of an iterable is awaited before the loop', async () => {
    // #region not-async-iterable
    const response = Promise.resolve(['ada']);
    const names: string[] = [];
    async function read() {
      // @ts-expect-error A promise is not async iterable.
      for await (const row of response) names.push(row);
    }
    await expect(read()).rejects.toThrow(
      new TypeError('response is not async iterable'),
    );

    for await (const row of await response) names.push(row);
    expect(names).toEqual(['ada']);
    // #endregion
  });

  test('a set gives the iterator that has next', () => {
    // #region next-is-not-a-function
    const jobs = new Set(['build', 'test']);
    // @ts-expect-error A Set has no next.
    expect(() => jobs.next()).toThrow(
      new TypeError('jobs.next is not a function'),
    );

    const pending = jobs[Symbol.iterator]();
    expect(pending.next().value).toBe('build');
    // #endregion
  });

  test('an array of the keys can be sorted', () => {
    // #region sort-is-not-a-function
    const keys = new Map([
      ['tea', 3],
      ['rice', 5],
    ]).keys();
    // @ts-expect-error An iterator has no sort.
    expect(() => keys.sort()).toThrow(
      new TypeError('keys.sort is not a function'),
    );

    expect([...keys].sort()).toEqual(['rice', 'tea']);
    // #endregion
  });

  test('a generator reads a variable when it runs, and an argument when it is made', () => {
    // #region already-running
    function* doubled() {
      for (const n of numbers) yield n * 2;
    }
    let numbers: Iterable<number> = [1, 2];
    numbers = doubled();
    expect(() => [...numbers]).toThrow(
      new TypeError('Generator is already running'),
    );

    function* doubledFrom(source: Iterable<number>) {
      for (const n of source) yield n * 2;
    }
    expect([...doubledFrom([1, 2])]).toEqual([2, 4]);
    // #endregion
  });

  test('the end is a result too', () => {
    // #region result-not-an-object
    const empty = (next: () => unknown) =>
      ({ [Symbol.iterator]: () => ({ next }) }) as Iterable<never>;
    expect(() => [...empty(() => {})]).toThrow(
      new TypeError('Iterator result undefined is not an object'),
    );

    expect([...empty(() => ({ done: true }))]).toEqual([]);
    // #endregion
  });
});
