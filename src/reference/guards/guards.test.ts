import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import * as library from '../index.ts';
import { spySequence } from '../testing/spy.ts';

const GUARDS = {
  iterable: 'isIterable',
  branch: 'isNonStringIterable',
  iterator: 'isIterator',
  collection: 'isCollection',
  sequence: 'isSequence',
};
const passed = (value) =>
  Object.keys(GUARDS).filter((key) => library[GUARDS[key]](value) !== false);

const UNSIZED = ['iterable', 'branch'];
const COLLECTION = [...UNSIZED, 'collection'];
const SEQUENCE = [...COLLECTION, 'sequence'];

const iterable = (members) => ({ *[Symbol.iterator]() {}, ...members });
const refuse = () => {
  throw new Error('refused');
};
const throwsOn = (key) =>
  Object.defineProperty(iterable({ size: 0, at() {} }), key, { get: refuse });

function revoked(target) {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}

describe('the guards', () => {
  test.each([
    ['undefined', () => undefined, []],
    ['null', () => null, []],
    ['a number', () => 7, []],
    ['a function', () => () => {}, []],
    ['an array-like', () => ({ length: 0, at() {} }), []],
    ['a [Symbol.iterator] that is not callable', () => ({ [Symbol.iterator]: true }), []],
    ['a node with a next field', () => ({ next: {} }), []],
    ['the empty string', () => '', ['iterable']],
    ['a String object', () => Object('ab'), ['iterable']],
    ['a String object of another realm', () => runInNewContext('Object("ab")'), ['iterable']],
    ['an array', () => [], SEQUENCE],
    ['an array of another realm', () => runInNewContext('[]'), SEQUENCE],
    ['a typed array', () => new Uint8Array(), SEQUENCE],
    ['a range', () => library.range(0), SEQUENCE],
    ['a set', () => new Set(), COLLECTION],
    ['the keys of a map', () => library.keys(new Map()), COLLECTION],
    ['a filtered array', () => library.filter([], Boolean), UNSIZED],
    ['an iterable function', () => Object.assign(() => {}, iterable()), UNSIZED],
    [
      'an iterable function with a size',
      () => Object.assign(() => {}, iterable({ size: 0 })),
      COLLECTION,
    ],
    ['an at with no size', () => iterable({ at() {} }), UNSIZED],
    ['a size and a length that are no numbers', () => iterable({ size: 1n, length: '1' }), UNSIZED],
    ['a generator', () => iterable()[Symbol.iterator](), [...UNSIZED, 'iterator']],
    ['an iterator with a size', () => iterable({ next() {}, size: 0 }), [...UNSIZED, 'iterator']],
    ['a bare iterator', () => ({ next() {} }), ['iterator']],
    ['an async generator', () => (async function* () {})(), ['iterator']],
    ['a [Symbol.iterator] getter that throws', () => throwsOn(Symbol.iterator), []],
    ['a next getter that throws', () => throwsOn('next'), SEQUENCE],
    ['a size getter that throws', () => throwsOn('size'), UNSIZED],
    ['an at getter that throws', () => throwsOn('at'), COLLECTION],
    ['a tag getter that throws', () => throwsOn(Symbol.toStringTag), SEQUENCE],
    ['a revoked proxy', () => revoked([]), []],
    ['a revoked proxy of a function', () => revoked(() => {}), []],
  ])('on %s', (_, make, expected) => {
    expect(passed(make())).toEqual(expected);
  });

  test('start no pass and read no item', () => {
    const source = spySequence([1]);
    expect(passed(source)).toEqual(SEQUENCE);
    expect(source.log).toEqual(['size', 'size']);
  });
});
