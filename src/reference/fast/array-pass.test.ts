import { afterEach, expect, test, vi } from 'vitest';
import { LONG } from './array-pass.ts';
import { filter, map } from './index.ts';

const items = Array.from({ length: LONG }, (_, i) => i);
const request = (source) => source[Symbol.iterator]();
const double = (n) => 2 * n;
const isLarge = (n) => n > 5;

afterEach(() => vi.restoreAllMocks());

test('long passes have one next for each choice of callbacks', () => {
  const nextOf = (source, transform) => request(map(source, transform)).next;
  expect(nextOf(items, double)).toBe(nextOf([...items], double));
  expect(nextOf(items, double)).not.toBe(nextOf(items, String));
  expect(nextOf(items.slice(1), double)).toBe(nextOf([], String));
});

test('one function may serve in either role, beside any other', () => {
  const views = [
    filter(items, isLarge),
    filter(map(items, double), isLarge),
    map(items, isLarge),
    filter(map(items, isLarge), isLarge),
  ];
  const passes = views.map(request);
  expect(new Set(passes.map((pass) => pass.next)).size).toBe(4);
  expect(passes.map((pass) => pass.next().value)).toEqual([6, 6, false, undefined]);
  expect(passes.map((pass) => pass.next().value)).toEqual([7, 8, false, undefined]);
});

test("a borrowed next runs the callbacks of the pass that it's called on", () => {
  const { next } = request(map(items, double));
  const others = [map(items, String), filter(map(items, double), isLarge)].map(request);
  expect(others.map((other) => next.call(other).value)).toEqual(['0', 6]);
});

test('a tailored next is not listed', () => {
  expect(Object.keys(request(map(items, double)))).toEqual([]);
});

test('a spy on the prototype is called, even if it came after the request', () => {
  const pass = request(map(items, double));
  const spy = vi.spyOn(Object.getPrototypeOf(pass), 'next');
  const [first, second] = pass;
  expect([first, second, spy.mock.calls.length]).toEqual([0, 2, 2]);
});

test('that spy may call the next that the pass had', () => {
  const pass = request(map(items, double));
  const { next } = pass;
  const spy = vi.spyOn(Object.getPrototypeOf(pass), 'next').mockImplementation(next);
  const [first, second] = pass;
  expect([first, second, spy.mock.calls.length]).toEqual([0, 2, 2]);
});
