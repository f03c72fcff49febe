import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { enumerate, filter, map, sizeHint, zip } from '../index.ts';

/** The same array, behind an iterator of its own, which rules out every fast path. */
const stepped = (items) => Object.assign(items, { [Symbol.iterator]: () => items.values() });
const plain = (items) => items;

const PAIRINGS = {
  enumerate: (a) => enumerate(a, 5),
  zip: (a, b) => zip([a, b]),
  'zip of one array with itself': (a) => zip([a, a]),
  'longest zip': (a, b) => zip([a, b], { mode: 'longest' }),
  'zip of three': (a, b) => zip([a, b, a]),
  'zip of a mapped array': (a, b) => zip([a, map(b, String)]),
  'enumerate of a filtered array': (a) => enumerate(filter(a, Boolean)),
  'map of a zip': (a, b) => map(zip([a, b]), (pair, index) => [index, ...pair]),
};

describe.each(Object.entries(PAIRINGS))('%s', (_, pair) => {
  const items = fc.array(fc.constantFrom(0, 1, 2.5, 'a', undefined), { maxLength: 4 });
  const call = fc.constantFrom('next', 'next', 'next', 'return', 'push', 'shift', 'pop');
  const script = fc.array(fc.tuple(call, fc.nat(1)), { maxLength: 12, size: 'max' });

  test('gives what stepping gives, under any steps and edits', () => {
    function play(wrap, sources, calls) {
      const arrays = sources.map((source) => wrap([...source]));
      const pass = pair(...arrays)[Symbol.iterator]();
      return calls.map(([name, k]) => [
        name in pass ? pass[name]() : arrays[k][name](9),
        sizeHint(pass),
      ]);
    }
    fc.assert(
      fc.property(fc.tuple(items, items), script, (sources, calls) => {
        expect(play(plain, sources, calls)).toStrictEqual(play(stepped, sources, calls));
      }),
      { seed: 7, numRuns: 150 },
    );
  });
});

describe.each([
  ['the fast path', plain],
  ['stepping', stepped],
])('on %s, a getter in the array', (_, wrap) => {
  const passWith = (get) =>
    enumerate(wrap(Object.defineProperty(['a', 'b'], 0, { get })))[Symbol.iterator]();

  test('ends the pass if it throws', () => {
    const pass = passWith(() => JSON.parse('{'));
    expect(() => pass.next()).toThrow(SyntaxError);
    expect(pass.next()).toStrictEqual({ value: undefined, done: true });
  });

  test.each(['next', 'return'])('may not call %s, and the pass goes on', (name) => {
    const pass = passWith(() => {
      expect(() => pass[name]()).toThrow(`${name}: the iterator is in the middle of a step.`);
      return 'a';
    });
    expect([...pass].flat()).toEqual([0, 'a', 1, 'b']);
  });
});

test('in the middle of a step there is no size hint', () => {
  const items = Object.defineProperty([], 0, { get: () => sizeHint(pass) });
  const pass = enumerate(items)[Symbol.iterator]();
  expect(pass.next().value).toStrictEqual([0, undefined]);
});
