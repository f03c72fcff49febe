// The rule for shape on /spec, which the guards, the adaptors and the checker share.
import { describe, expect, test } from 'vitest';
import { isCollection, isIterator, map, reiterable, size } from 'reiterable';
import { check } from 'reiterable/check';

describe('shape', () => {
  const tree = () => ({
    size: 2,
    next: (node: { sibling: unknown }) => node.sibling,
    *[Symbol.iterator]() {
      yield* [1, 2];
    },
  });

  test('any callable next claims an iterator, to the library and the checker', () => {
    expect([isIterator(tree()), isCollection(tree())]).toEqual([true, false]);
    expect(isIterator(map(tree() as never, String))).toBe(true);

    const failures = check(tree).findings.filter(
      ({ status }) => status === 'fail',
    );
    expect(failures.map(({ message }) => message)).toEqual([
      expect.stringContaining('shape'),
    ]);
  });

  test('wrapped, such an object can be walked again', () => {
    const labels = map(
      reiterable(() => tree()),
      String,
    );
    expect([...labels, ...labels]).toEqual(['1', '2', '1', '2']);
  });

  test("a function's length is no size", () => {
    const callable = Object.assign((_a: unknown, _b: unknown) => {}, {
      [Symbol.iterator]: () => [1].values(),
    });
    expect(isCollection(callable)).toBe(false);
    // @ts-expect-error: the types agree
    expect(() => size(callable)).toThrow(TypeError);
    expect(check(() => callable).kind).toBe('reiterable');
  });
});
