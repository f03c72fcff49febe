import { afterEach, describe, expect, test, vi } from 'vitest';
import * as library from '../index.ts';
import { ADAPTORS } from '../testing/adaptors.ts';

const { concat, count, enumerate, filter, map, range, reversed, take } = library;
const { slice: _slice, take: _take, drop: _drop, ...STEPPING } = ADAPTORS;
const request = (source) => source[Symbol.iterator]();

afterEach(() => vi.restoreAllMocks());

describe.each([
  ['range', () => range(3)],
  ['map', () => map([1, 2, 3], Number)],
  ['filter', () => filter([1, 2, 3], Number)],
  ['enumerate', () => enumerate([1, 2, 3])],
  ['concat', () => concat([1], [2, 3])],
])('a spy on a %s is called', (_, make) => {
  test('on its request, even if the spy came after the adaptor', () => {
    for (const wrap of Object.values(STEPPING)) {
      const view = make();
      const outer = wrap(view);
      const spy = vi.spyOn(view, Symbol.iterator);
      count(outer);
      expect(spy).toHaveBeenCalledTimes(1);
    }
  });

  test.each([Symbol.iterator, 'next', 'return'])('on %s of its pass', (key) => {
    for (const wrap of Object.values(ADAPTORS)) {
      const pass = request(make());
      const spy = vi.spyOn(pass, key);
      const [_first] = wrap(pass);
      expect(spy).toHaveBeenCalledTimes(1);
    }
  });

  test('on return of its pass, even if the spy came after the first step', () => {
    for (const wrap of Object.values(ADAPTORS)) {
      const pass = request(make());
      const outer = wrap(pass);
      outer.next();
      const spy = vi.spyOn(pass, 'return');
      outer.return();
      expect(spy).toHaveBeenCalledTimes(1);
    }
  });

  test("on next of its pass's prototype", () => {
    const spy = vi.spyOn(Object.getPrototypeOf(request(make())), 'next');
    expect([count(make()), spy.mock.calls.length]).toEqual([3, 4]);
  });
});

test("a spy on a view's at or size is called by a pass by index", () => {
  for (const view of [range(3), concat([0], [1, 2])]) {
    vi.spyOn(view, 'at').mockReturnValue('spied');
    Object.defineProperty(view, 'size', { value: 2 });
    expect([...take(concat(view), 9), ...reversed(view)]).toEqual(Array(4).fill('spied'));
  }
});
