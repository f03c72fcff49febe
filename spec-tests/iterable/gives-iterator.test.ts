import { describe, expect, test } from 'vitest';
import { isIterable, isIterator } from 'reiterable';
import { check } from 'reiterable/check';
import { breaks, keeps } from '../binding/judge.ts';

describe('iterable.gives-iterator', () => {
  test('a generator method gives an iterator on request', () => {
    // #region example
    const playlist = {
      songs: ['Intro', 'Finale'],
      *[Symbol.iterator]() {
        yield* this.songs;
      },
    };

    expect(isIterator(playlist[Symbol.iterator]())).toBe(true);
    expect([...playlist]).toEqual(['Intro', 'Finale']);
    // #endregion
    keeps(check(() => playlist));
  });

  test('a request gives the array, not an iterator over it', () => {
    // #region counterexample
    const playlist = {
      songs: ['Intro', 'Finale'],
      [Symbol.iterator]() {
        return this.songs;
      },
    };

    expect(isIterable(playlist)).toBe(true); // it has the right shape
    // @ts-expect-error: an array has no `next`
    expect(() => [...playlist]).toThrow(TypeError);
    // #endregion
    breaks(check(() => playlist));
  });

  test('a missing next is an error at the first step, not the request', () => {
    const playlist = { [Symbol.iterator]: () => ({}) } as Iterable<string>;
    const requestOnly = () => {
      // eslint-disable-next-line no-empty-pattern
      const [] = playlist;
    };
    expect(requestOnly).not.toThrow();
    expect(() => [...playlist]).toThrow(TypeError);
  });

  test('a request that gives no object is a TypeError', () => {
    const playlist = { [Symbol.iterator]() {} };
    // @ts-expect-error: the request gives nothing
    expect(() => [...playlist]).toThrow(TypeError);
  });
});
