// What /reference promises under "Errors and limits". The calls are wrong on purpose, so tsc skips this file.
import { describe, expect, test } from 'vitest';
import * as library from 'reiterable';
import * as async from 'reiterable/async';
import { spyIterable, spyIterator } from '../../src/reference/testing/spy.ts';
import { thrown } from '../../src/reference/testing/thrown.ts';

const { borrow, cached, concat, count, drain, drop, entries, enumerate, extend, filter } = library;
const { flatten, fuse, keys, List, map, once, peekable, product, range, reduce } = library;
const { reiterable, reversed, rotating, size, sizeHint, slice, take, values, zip } = library;
const { zipLossless } = library;

function revoked() {
  const { proxy, revoke } = Proxy.revocable([], {});
  revoke();
  return proxy;
}

function tooDeep() {
  let view = [];
  for (let level = 0; level < 1000; level++) view = take(view, 1);
  return view;
}

/** Calls that are refused outright. `it` is an iterator and `xs` an unsized reiterable. */
const AT_THE_CALL = {
  'map(null, f)': () => map(null, String),
  'map(undefined, f)': () => map(undefined, String),
  'map(7, f)': () => map(7, String),
  'map(7n, f)': () => map(7n, String),
  'map(symbol, f)': () => map(Symbol('id'), String),
  'map(arrayLike, f)': () => map({ length: 1, 0: 'a' }, String),
  'map(objectWithNoPrototype, f)': () => map(Object.create(null), String),
  'map(revokedProxy, f)': () => map(revoked(), String),
  'map(generatorFunction, f)': () => map(function* () {}, String),
  'map(asyncGenerator, f)': () => map((async function* () {})(), String),
  'map(it, shortString)': (it) => map(it, 'exactly twenty units'),
  'map(it, longString)': (it) => map(it, 'rather more than twenty units'),
  'map(tooDeep, f)': () => map(tooDeep(), String),
  'filter(7, f)': () => filter(7, Boolean),
  'filter(it)': (it) => filter(it),
  'filter(tooDeep, f)': () => filter(tooDeep(), Boolean),
  'enumerate(7)': () => enumerate(7),
  'enumerate(it, 0.5)': (it) => enumerate(it, 0.5),
  'enumerate(tooDeep)': () => enumerate(tooDeep()),
  'range()': () => range(),
  'range(0.5)': () => range(0.5),
  'range(Infinity)': () => range(Infinity),
  'range(NaN, 1)': () => range(NaN, 1),
  'range(0, 2 ** 53)': () => range(0, 2 ** 53),
  'range(0, undefined, 2)': () => range(0, undefined, 2),
  'range(0, 9, null)': () => range(0, 9, null),
  'range(0, 9, 0)': () => range(0, 9, 0),
  'range(0, 9, -0)': () => range(0, 9, -0),
  'range(-(2 ** 52), 2 ** 52)': () => range(-(2 ** 52), 2 ** 52),
  'at("1") on a view': () => range(3).at('1'),
  'at() on a List': () => new List().at(),
  'slice(7, 0)': () => slice(7, 0),
  'slice(it)': (it) => slice(it),
  'slice(it, 0, NaN)': (it) => slice(it, 0, NaN),
  'slice(it, -1)': (it) => slice(it, -1),
  'slice(xs, 0, -1)': (_, xs) => slice(xs, 0, -1),
  'slice("ab", -1)': () => slice('ab', -1),
  'slice(tooDeep, 0)': () => slice(tooDeep(), 0),
  'take(7, 1)': () => take(7, 1),
  'take(it, -1)': (it) => take(it, -1),
  'take(it, 1.5)': (it) => take(it, 1.5),
  'take(it, "1")': (it) => take(it, '1'),
  'take(tooDeep, 1)': () => take(tooDeep(), 1),
  'drop(7, 1)': () => drop(7, 1),
  'drop(it, NaN)': (it) => drop(it, NaN),
  'drop(tooDeep, 1)': () => drop(tooDeep(), 1),
  'flatten(7)': () => flatten(7),
  'flatten(tooDeep)': () => flatten(tooDeep()),
  'zip(it)': (it) => zip(it),
  'zip([it, xs, 7])': (it, xs) => zip([it, xs, 7]),
  'zip(sparse)': () => zip(new Array(1)),
  'zip(["a"], ["b"])': () => zip(['a'], ['b']),
  'zip([it, xs], null)': (it, xs) => zip([it, xs], null),
  'zip([it, xs], "strict")': (it, xs) => zip([it, xs], 'strict'),
  'zip([it, xs], { strict })': (it, xs) => zip([it, xs], { strict: true }),
  'zip([it, xs], { mode: "long" })': (it, xs) => zip([it, xs], { mode: 'long' }),
  'zip([it, xs], { padding: 0 })': (it, xs) => zip([it, xs], { mode: 'longest', padding: 0 }),
  'zip([it, xs, tooDeep])': (it, xs) => zip([it, xs, tooDeep()]),
  'concat(it, xs, 7)': (it, xs) => concat(it, xs, 7),
  'concat(it, tooDeep)': (it) => concat(it, tooDeep()),
  'product()': () => product(),
  'product(xs, it)': (it, xs) => product(xs, it),
  'product(it, tooDeep)': (it) => product(it, tooDeep()),
  'reversed(7)': () => reversed(7),
  'reversed(set)': () => reversed(new Set()),
  'reversed(it)': (it) => reversed(it),
  'reversed(tooDeep)': () => reversed(tooDeep()),
  'keys(plainObject)': () => keys({ a: 1 }),
  'keys(set)': () => keys(new Set()),
  'values(null)': () => values(null),
  'entries(unsized)': () => entries(new Headers()),
  'reiterable(it)': (it) => reiterable(it),
  'once(7)': () => once(7),
  'once(tooDeep)': () => once(tooDeep()),
  'cached(7)': () => cached(7),
  'cached(tooDeep)': () => cached(tooDeep()),
  'item(-1)': (it) => cached(it).item(-1),
  'item(Infinity)': (it) => cached(it).item(Infinity),
  'peekable(7)': () => peekable(7),
  'peekable(tooDeep)': () => peekable(tooDeep()),
  'borrow(xs)': (_, xs) => borrow(xs),
  'borrow(tooDeep)': () => borrow(tooDeep()[Symbol.iterator]()),
  'fuse(7)': () => fuse(7),
  'fuse(asyncGenerator)': () => fuse((async function* () {})()),
  'fuse(tooDeep)': () => fuse(tooDeep()[Symbol.iterator]()),
  'drain(set)': () => drain(new Set()),
  'drain(unsized)': () => drain({ shift() {} }),
  'zipLossless(it)': (it) => zipLossless(it),
  'zipLossless([peekable, it])': (it) => zipLossless([peekable(it), it]),
  'size(7)': () => size(7),
  'size(it)': (it) => size(it),
  'size(xs)': (_, xs) => size(xs),
  'size("ab")': () => size('ab'),
  'sizeHint(7)': () => sizeHint(7),
  'count(7)': () => count(7),
  'reduce(7, f, 0)': () => reduce(7, String, 0),
  'reduce(xs, 0, f)': (_, xs) => reduce(xs, 0, String),
  'reduce(xs, f)': (_, xs) => reduce(xs, String),
  'rotating(7)': () => rotating(7),
  'extend(set, xs)': (_, xs) => extend(new Set(), xs),
  'extend([], 7)': () => extend([], 7),
  'extend([], xs, { max })': (_, xs) => extend([], xs, { max: 1 }),
  'extend([], xs, { atomic: 1 })': (_, xs) => extend([], xs, { atomic: 1 }),
  'extend([], xs, { limit: -1 })': (_, xs) => extend([], xs, { limit: -1 }),
  'List(7)': () => new List(7),
  'List(xs, "snapshot")': (_, xs) => new List(xs, 'snapshot'),
  'List(xs, { policy: "toString" })': (_, xs) => new List(xs, { policy: 'toString' }),
  'set(2, item)': () => new List('ab').set(2, 'c'),
  'set(-3, item)': () => new List('ab').set(-3, 'c'),
  'set(0.5, item)': () => new List('ab').set(0.5, 'c'),
  'splice(0.5)': () => new List('ab').splice(0.5),
  'splice(0, -1)': () => new List('ab').splice(0, -1),
  'splice(0, undefined, item)': () => new List('ab').splice(0, undefined, 'c'),
};

const twice = (iterable) => [...iterable, ...iterable];

/** Faults that only a request, a step or a size can bring to light. */
const LATER = {
  'map over a source that gives no iterator': () => [...map({ [Symbol.iterator]() {} }, String)],
  'fuse over a next that gives no result': () => fuse({ next: () => null }).next(),
  'fuse over a next that gives a promise': () => fuse({ next: async () => ({}) }).next(),
  'fuse over a return that gives no result': () => fuse({ next() {}, return() {} }).return(),
  'keys over a method that gives no iterator': () => [
    ...keys(Object.assign(new Map(), { keys: () => 7 })),
  ],
  'product too large to count': () => product(range(2 ** 27), range(2 ** 26)).size,
  'zip, strict, with a short first': () => [...zip(['a', 'a', 'ab'], { mode: 'strict' })],
  'zip, strict, with a short second': () => [...zip(['ab', 'a'], { mode: 'strict' })],
  'zip, strict, asked its size': () => zip([[1], [1, 2]], { mode: 'strict' }).size,
  'flatten over a cycle': () => {
    const tree = [[]];
    tree[0].push(tree);
    return [...flatten(tree)];
  },
  'once asked twice': () => twice(once([])),
  'reiterable given no source': () => [...reiterable(() => 7)],
  'reiterable given a broken source': () => [...reiterable(() => ({ [Symbol.iterator]() {} }))],
  'reiterable given a broken iterator': () => [...reiterable(() => ({ next() {} }))],
  'reiterable given one iterator twice': (it) => twice(reiterable(() => it)),
  'next from inside a step': () => {
    const pass = map([1].values(), () => pass.next());
    pass.next();
  },
  'pushBack after the end': () => {
    const pass = peekable([]);
    pass.next();
    pass.pushBack(1);
  },
  'extend past its limit': (it) => extend([], it, { limit: 1 }),
  'List changed during a pass': () => {
    const list = new List([1]);
    for (const item of list) if (list.size < 9) list.push(item);
  },
};

describe('reference/index: bad input', () => {
  test.each(Object.entries(AT_THE_CALL))('%s is refused, and touches no source', (call, run) => {
    const log = [];
    const error = thrown(() => run(spyIterator([1, 2], { log }), spyIterable([1, 2], { log })));
    expect(error.name).toMatch(/^(TypeError|RangeError)$/);
    expect(error.message).toMatch(new RegExp(`^${call.split('(')[0]}: .+\\. [A-Z].+\\.$`));
    expect(log).toEqual([]);
  });

  test('every message is as recorded', async () => {
    const lines = Object.entries({ ...AT_THE_CALL, ...LATER }).map(
      ([call, run]) =>
        `${call}\n  ${thrown(() => run(spyIterator([1, 2]), spyIterable([1, 2])))}\n`,
    );
    await expect(lines.join('')).toMatchFileSnapshot('../../src/reference/testing/messages.txt');
  });
});

/** The same for `reiterable/async`. */
const ASYNC_AT_THE_CALL = {
  'map(7, f)': () => async.map(7, String),
  'map(promise, f)': () => async.map(Promise.resolve([]), String),
  'map(it)': (it) => async.map(it),
  'filter(7, f)': () => async.filter(7, Boolean),
  'filter(it)': (it) => async.filter(it),
  'flatMap(7, f)': () => async.flatMap(7, Array),
  'flatMap(it)': (it) => async.flatMap(it),
  'take(7, 1)': () => async.take(7, 1),
  'take(it, -1)': (it) => async.take(it, -1),
  'reiterable(it)': (it) => async.reiterable(it),
  'once(generatorFunction)': () => async.once(async function* () {}),
  'cached(7)': () => async.cached(7),
  'item(0.5)': (it) => async.cached(it).item(0.5),
  'borrow(7)': () => async.borrow(7),
  'borrow(xs)': (_, xs) => async.borrow(xs),
  'peekable(7)': () => async.peekable(7),
  'peekable(broken)': () => async.peekable({ [Symbol.asyncIterator]() {} }),
};

async function walk(...sources) {
  for (const source of sources) for await (const _ of source);
}

const ASYNC_LATER = {
  'flatMap given a string': () => walk(async.flatMap(['ab'], String)),
  'flatMap given no source': () => walk(async.flatMap([7], Number)),
  'once over a next that gives no result': () => walk(async.once({ next: async () => 7 })),
  'once asked twice': (it) => walk(...Array(2).fill(async.once(it))),
  'take over a return that gives no result': () => walk(async.take({ next() {}, return() {} }, 0)),
  'reiterable given no source': () => walk(async.reiterable(async () => 7)),
  'reiterable given one iterator twice': (it) => walk(...Array(2).fill(async.reiterable(() => it))),
  async 'pushBack after the end'() {
    const pass = async.peekable([]);
    await pass.next();
    pass.pushBack(1);
  },
};

describe('reference/async: bad input', () => {
  test.each(Object.entries(ASYNC_AT_THE_CALL))('%s throws, and touches no source', (call, run) => {
    const log = [];
    const error = thrown(() => run(spyIterator([1], { log }), spyIterable([1], { log })));
    expect([error.message.split(':')[0], log]).toEqual([call.split('(')[0], []]);
  });

  test('every message is as recorded', async () => {
    let text = '';
    for (const [call, run] of Object.entries({ ...ASYNC_AT_THE_CALL, ...ASYNC_LATER })) {
      const attempt = async () => run(spyIterator([1]), spyIterable([1]));
      text += `${call}\n  ${await attempt().catch(String)}\n`;
    }
    await expect(text).toMatchFileSnapshot('../../src/reference/testing/async-messages.txt');
  });
});
