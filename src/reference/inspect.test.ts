import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { filter, keys, List, map, product, range } from './index.ts';
import { spySequence } from './testing/spy.ts';

test.each(
  [
    [new List([1, 2]), 'List(2) [ 1, 2 ]'],
    [{ names: new List(['a']) }, "{ names: List(1) [ 'a' ] }"],
    [range(3), "range { kind: 'sequence', size: 3 }"],
    [keys(new Map()), "keys { kind: 'collection', size: 0 }"],
    [filter([1], Boolean), "filter { kind: 'iterable' }"],
    [product(range(2 ** 40), range(2 ** 40)), "product { kind: 'sequence', size: unknown }"],
  ].map(([value, shown]) => [shown, () => value]),
)('a console shows %s', (shown, value) => {
  expect(inspect(value())).toBe(shown);
});

test('showing a view makes no pass and reads no item', () => {
  const source = spySequence([1]);
  inspect(map(source, String));
  expect(source.log).toEqual(['size', 'size']);
});
