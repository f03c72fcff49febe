import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as library from '../index.ts';
import { spyIterable, spyIterator } from '../testing/spy.ts';
import { fast } from './index.ts';

const { concat, enumerate, filter, map, range, reduce, sizeHint, take, zip } = library;
const request = (source) => source[Symbol.iterator]();

const SOURCES = {
  array: (items) => items,
  range: (items) => range(1, 1 + 2 * items.length, 2),
  set: (items) => new Set(items),
  iterator: spyIterator,
  iterable: spyIterable,
};

const STAGES = {
  map: (source, callback) => map(source, callback),
  filter: (source, callback) => filter(source, callback),
  enumerate: (source) => enumerate(source, 5),
  take: (source) => take(source, 3),
  zip: (source, _, other) => zip([source, other()]),
  concat: (source, _, other) => concat(source, other()),
  request,
};

const from = (...names) => fc.constantFrom(...names);
const scenario = fc.record({
  kinds: fc.tuple(from('array', ...Object.keys(SOURCES)), from(...Object.keys(SOURCES))),
  size: fc.nat(5),
  stages: fc.array(from('map', 'filter', ...Object.keys(STAGES)), { maxLength: 4, size: 'max' }),
  faults: fc.subarray(['nextThrows', 'returnThrows']),
  // What a callback does on the call with this number.
  mischief: fc.tuple(fc.nat(4), from('throw', 'next', 'return', 'hint', 'push', 'shift')),
  calls: fc.array(
    from('next', 'next', 'next', 'inner', 'return', 'hint', 'push', 'shift', 'reduce'),
    { maxLength: 10, size: 'max' },
  ),
});

/** Every call on a source or a callback, and every outcome, in order. */
function transcript({ kinds, size, stages, faults, mischief, calls }) {
  const log = [];
  const items = [...range(size)];
  const options = { log, ...Object.fromEntries(faults.map((key) => [key, key])) };
  const source = (k) => SOURCES[kinds[k]](items, { ...options, label: `${k}.` });
  let callbacks = 0;
  function callback(...given) {
    log.push(given);
    if (callbacks++ === mischief[0]) log.push(ACTIONS[mischief[1]]());
    return callbacks % 3;
  }
  const levels = [source(0)];
  for (const name of stages) levels.push(STAGES[name](levels.at(-1), callback, () => source(1)));
  const pass = request(levels.at(-1));
  const ACTIONS = {
    next: () => pass.next(),
    inner: () => levels.find((level, k) => k > 0 && level.next)?.next(),
    return: () => pass.return?.(),
    hint: () => sizeHint(pass),
    push: () => items.push(9),
    shift: () => items.shift(),
    reduce: () => reduce(levels.at(-1), callback, 0),
    throw: () => JSON.parse('{'),
  };
  for (const call of calls) {
    try {
      log.push(ACTIONS[call]());
    } catch (error) {
      log.push(`threw ${error}`);
    }
  }
  return log;
}

function switched(on, work) {
  const before = fast.on;
  fast.on = on;
  try {
    return work();
  } finally {
    fast.on = before;
  }
}

test('the switch changes which code runs', () => {
  const classOf = (on) => switched(on, () => request(map([], String)).constructor.name);
  expect([classOf(true), classOf(false)]).toEqual(['StagesPass', 'GuardedPass']);
});

test('no caller can tell whether it is on', () => {
  const property = fc.property(scenario, (given) => {
    const [on, off] = [true, false].map((state) => switched(state, () => transcript(given)));
    expect(on).toEqual(off);
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});
