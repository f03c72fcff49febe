import { describe, expect, test } from 'vitest';
import { reiterable } from 'reiterable';
import { check } from 'reiterable/check';

describe('reference/check', () => {
  test('a map is a collection, and its keys() is an iterator', () => {
    // #region example
    const stock = () =>
      new Map([
        ['pear', 2],
        ['plum', 5],
      ]);

    expect(check(stock).kind).toBe('collection');
    expect(check(() => stock().keys()).kind).toBe('iterator');
    expect(check(stock).traits.stableOrder).toBe('yes');
    // #endregion
  });

  test('a failure comes with the calls that show it', () => {
    // #region failure
    const { findings } = check(() => ({
      size: 3,
      [Symbol.iterator]: () => ['pear', 'plum'].values(),
    }));

    const failure = findings.find(({ status }) => status === 'fail');
    expect(failure?.clause).toBe('collection.size');
    expect(failure?.steps).toEqual([
      'subject = make()',
      'subject.size → 3',
      'a = subject[Symbol.iterator]()',
      'a.next() × 3 → "pear", "plum", the end',
      'expected: a size of 2',
      'actual: 3',
    ]);
    // #endregion
  });

  test('a length that is no size needs `as`', () => {
    // #region as
    const vector = () => ({
      length: Math.hypot(3, 4),
      [Symbol.iterator]: () => [3, 4].values(),
    });

    expect(check(vector).ok).toBe(false);
    expect(check(vector, { as: 'reiterable' }).ok).toBe(true);
    // #endregion
  });

  test("a mapping's includes may test its values", () => {
    const stock = (includes: (value: unknown) => boolean) => () =>
      Object.assign(new Map([['pear', 2]]), { includes });
    expect(check(stock((value) => value === 2)).ok).toBe(true);
    expect(check(stock(() => false)).ok).toBe(false);
  });

  test('a next that is no step still makes an iterator by shape', () => {
    // #region shape
    const playlist = () => ({
      next() {}, // Skips a track.
      [Symbol.iterator]: () => ['intro', 'anthem'].values(),
    });

    expect(check(playlist)).toMatchObject({
      kind: 'iterator',
      verdict: 'fails',
    });
    expect(check(playlist, { as: 'reiterable' }).verdict).toBe('conforms');
    expect(check(() => reiterable(playlist)).verdict).toBe('conforms');
    // #endregion
  });
});
