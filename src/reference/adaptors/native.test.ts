import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as library from '../index.ts';
import { spyIterator } from '../testing/spy.ts';

const scenario = fc.record({
  items: fc.array(fc.nat(5), { maxLength: 5 }),
  n: fc.oneof(fc.nat(4), fc.constant(Infinity)),
  faults: fc.subarray(['nextThrows', 'returnThrows']),
  onThree: fc.constantFrom('nothing', 'throw', 'next', 'return'),
  calls: fc.array(fc.constantFrom('next', 'next', 'next', 'return'), { maxLength: 8 }),
});

/** Every call on the source and on the callback, and every outcome, in order. */
function transcript(name, apply, { items, n, faults, onThree, calls }) {
  const log = [];
  const source = spyIterator(items, {
    log,
    ...Object.fromEntries(faults.map((key) => [key, key])),
  });
  const callback = (item, index) => {
    log.push(['callback', item, index]);
    if (item === 3 && onThree === 'throw') throw 'from the callback';
    if (item === 3) pass[onThree]?.();
    return item % 2;
  };
  const pass = apply(source, name === 'map' || name === 'filter' ? callback : n);
  for (const call of calls) {
    try {
      log.push(pass[call]());
    } catch (error) {
      log.push({ threw: error instanceof Error ? error.name : error });
    }
  }
  return log;
}

describe.runIf('Iterator' in globalThis)('beside the native iterator helpers', () => {
  test.each(['map', 'filter', 'take', 'drop'])('%s makes the same calls', (name) => {
    const native = (source, argument) => Iterator.from(source)[name](argument);
    const nativeIterator = (source, argument) =>
      native(Object.setPrototypeOf(source, Iterator.prototype), argument);
    const property = fc.property(scenario, (given) => {
      const expected = transcript(name, nativeIterator, given);
      expect(transcript(name, library[name], given)).toEqual(expected);
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
  });

  test('the helpers work on our iterators, and close their source', () => {
    const source = spyIterator([1, 2, 3]);
    expect(library.map(source, String).take(1).toArray()).toEqual(['1']);
    expect(source.log).toEqual(['next', 'return']);
    expect(library.range(3)[Symbol.iterator]().drop(1).toArray()).toEqual([1, 2]);
  });

  test('next is read twice here, first before the callback is checked', () => {
    function reads(apply) {
      let count = 0;
      const source = Object.create(Iterator.prototype, { next: { get: () => (count++, String) } });
      expect(() => apply(source, 'no function')).toThrow(TypeError);
      const whenRefused = count;
      apply(source, String);
      return [whenRefused, count - whenRefused];
    }
    expect(reads((source, transform) => source.map(transform))).toEqual([0, 1]);
    expect(reads(library.map)).toEqual([1, 2]);
  });

  test('a fractional count is truncated there and refused here', () => {
    expect([1, 2].values().take(1.5).toArray()).toEqual([1]);
    expect(() => library.take([1, 2].values(), 1.5)).toThrow(RangeError);
  });

  test('the value of a dropped result is read here only', () => {
    let reads = 0;
    const result = {
      get value() {
        return ++reads;
      },
    };
    const source = { next: () => result };
    expect(Iterator.from(source).drop(2).next().value).toBe(1);
    reads = 0;
    expect(library.drop(source, 2).next().value).toBe(3);
  });
});
