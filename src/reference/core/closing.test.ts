import { describe, expect, test } from 'vitest';
import * as library from '../index.ts';
import { ADAPTORS } from '../testing/adaptors.ts';
import { spyIterable, spyIterator } from '../testing/spy.ts';
import { thrown } from '../testing/thrown.ts';

const { filter, fuse, map, once, peekable, reiterable } = library;
const DONE = { value: undefined, done: true };
const boom = new Error('boom');
const fromClosing = new Error('from closing');

const WRAPPERS = {
  ...ADAPTORS,
  once,
  peekable,
  fuse: (source) => fuse(source[Symbol.iterator]()),
  reiterable: (source) => reiterable(() => source),
  'map, then filter': (source) => ADAPTORS.filter(ADAPTORS.map(source)),
  'filter, then map': (source) => ADAPTORS.map(ADAPTORS.filter(source)),
  'concat of a concat': (source) => ADAPTORS.concat(ADAPTORS.concat(source)),
};

describe.each(Object.entries(WRAPPERS))('closing and errors: %s', (name, wrap) => {
  describe.each([
    ['an iterator', spyIterator],
    ['an iterable', spyIterable],
  ])('over %s', (kind, spy) => {
    function start(options = {}) {
      const source = spy([1, 2], options);
      const pass = wrap(source)[Symbol.iterator]();
      return { pass, calls: () => source.log.filter((call) => call !== 'request'), source };
    }

    test('an exit before the first step closes whatever is open', () => {
      const { pass, source } = start();
      expect(pass.return()).toEqual(DONE);
      expect(pass.next()).toEqual(DONE);
      const overIterable = name.startsWith('concat') ? [] : ['request', 'return'];
      expect(source.log).toEqual(kind === 'an iterator' ? ['return'] : overIterable);
    });

    test('an exit midway closes the source once', () => {
      const { pass, calls } = start();
      expect(pass.next().done).toBe(false);
      expect([pass.return(), pass.return(), pass.next()]).toEqual([DONE, DONE, DONE]);
      expect(calls()).toEqual(['next', 'return']);
    });

    test('after the end, the source is neither stepped nor closed', () => {
      const { pass, calls } = start();
      expect([...pass]).toHaveLength(2);
      expect([pass.next(), pass.return(), pass.next()]).toEqual([DONE, DONE, DONE]);
      expect(calls()).toEqual(['next', 'next', 'next']);
    });

    test("the source's error arrives, ends the pass and closes nothing", () => {
      const { pass, calls } = start({ nextThrows: boom });
      expect(thrown(() => [...pass])).toBe(boom);
      expect([pass.next(), pass.return()]).toEqual([DONE, DONE]);
      expect(calls()).toEqual(['next', 'next', 'next']);
    });

    test('an error from closing arrives once, and the pass is over', () => {
      const { pass, calls } = start({ returnThrows: fromClosing });
      pass.next();
      expect(thrown(() => pass.return())).toBe(fromClosing);
      expect([pass.return(), pass.next()]).toEqual([DONE, DONE]);
      expect(calls()).toEqual(['next', 'return']);
    });

    test("a later callback's error closes the source, and outranks an error from that", () => {
      for (const later of [map, filter, (source, step) => library.reduce(source, step, 0)]) {
        const source = spy([1, 2], { returnThrows: fromClosing });
        const callback = () => {
          throw boom;
        };
        expect(thrown(() => [...later(wrap(source), callback)])).toBe(boom);
        expect(source.log.slice(-2)).toEqual(['next', 'return']);
      }
    });
  });

  test('a call from inside a step is refused, and harms nothing if it is caught', () => {
    const errors = [];
    function* source() {
      errors.push(
        thrown(() => pass.next()),
        thrown(() => pass.return()),
      );
      yield* [1, 2];
    }
    const pass = wrap(source())[Symbol.iterator]();
    expect([...pass]).toHaveLength(2);
    expect(errors.map(String)).toEqual([
      expect.stringMatching(/^TypeError: next: the iterator is in the middle of a step/),
      expect.stringMatching(/^TypeError: return: the iterator is in the middle of a step/),
    ]);
  });

  test("a step from the source's return is refused, unless none had been taken", () => {
    const outcomes = [0, 1].map((steps) => {
      const source = Object.assign(spyIterator([1, 2]), { return: () => pass.next() });
      const pass = wrap(source)[Symbol.iterator]();
      if (steps > 0) pass.next();
      return steps > 0 ? thrown(() => pass.return()).name : pass.return();
    });
    expect(outcomes).toEqual([DONE, 'TypeError']);
  });

  test('no item is taken for the end', () => {
    const items = [undefined, null, Symbol(), NaN, false, { done: true }];
    expect([...wrap(items)]).toHaveLength(items.length);
    expect([...wrap(spyIterator(items))]).toHaveLength(items.length);
  });

  test('its iterator is a native kind of iterator, with results of their own', () => {
    const pass = wrap([1, 2])[Symbol.iterator]();
    const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
    expect(Object.prototype.isPrototypeOf.call(iteratorPrototype, pass)).toBe(true);
    expect(pass[Symbol.iterator]()).toBe(pass);
    const first = pass.next();
    const copy = structuredClone(first);
    pass.next();
    expect(first).toEqual(copy);
  });
});

describe('a pass', () => {
  test('is closed by a re-entrant call that its callback lets through', () => {
    const source = spyIterator([1, 2]);
    const pass = map(source, () => pass.next());
    expect(() => pass.next()).toThrow(TypeError);
    expect(source.log).toEqual(['next', 'return']);
    expect(pass.next()).toEqual(DONE);
  });

  test('passes on a thrown undefined', () => {
    const zipped = library.zip([spyIterator([1], { returnThrows: undefined })]);
    expect(thrown(() => zipped.return())).toBeUndefined();
  });

  test.each([undefined, null])('needs no return on its source: %s', (close) => {
    const source = { next: () => ({ value: 1 }), return: close };
    const pass = map(source, (n) => n + 1);
    expect([pass.next().value, pass.return()]).toEqual([2, DONE]);
  });

  test('does not close a source whose result throws when it is read', () => {
    const source = spyIterator([]);
    source.next = () => ({
      done: false,
      get value() {
        throw boom;
      },
    });
    expect(thrown(() => fuse(source).next())).toBe(boom);
    expect(source.log).toEqual([]);
  });

  test('takes a result that says it is not done for a result, even if it has a then', () => {
    expect(fuse({ next: () => ({ done: false, value: 1, then() {} }) }).next().value).toBe(1);
  });

  test('calls a callback with the item and the index, and no receiver', () => {
    const calls = [];
    function record(...args) {
      return calls.push([this, ...args]);
    }
    expect([...filter(map(['a'], record), record), map(['b'], record).at(0)]).toEqual([1, 3]);
    expect(calls).toEqual([
      [undefined, 'a', 0],
      [undefined, 1, 0],
      [undefined, 'b', 0],
    ]);
  });
});
