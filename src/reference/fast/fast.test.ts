import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as plain from '../plain.ts';
import { spyIterable, spyIterator } from '../testing/spy.ts';
import { LONG } from './array-pass.ts';
import * as twins from './index.ts';

const request = (source) => source[Symbol.iterator]();

const SOURCES = {
  array: (_, items) => items,
  range: ({ range }, items) => range(1, 1 + 2 * items.length, 2),
  set: (_, items) => new Set(items),
  iterator: (_, items, options) =>
    Object.setPrototypeOf(spyIterator(items, options), Object.getPrototypeOf([].values())),
  *generator(_, items, options) {
    yield* spyIterator(items, options);
  },
  iterable: (_, items, options) => spyIterable(items, options),
};

const STAGES = {
  map: ({ map }, source, callback) => map(source, callback),
  filter: ({ filter }, source, callback) => filter(source, callback),
  enumerate: ({ enumerate }, source) => enumerate(source, 5),
  take: ({ take }, source) => take(source, 3),
  zip: ({ zip }, source, _, other) => zip([source, other()]),
  concat: ({ concat }, source, _, other) => concat(source, other()),
  request: (_, source) => request(source),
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
    from(
      'next',
      'next',
      'next',
      'inner',
      'return',
      'hint',
      'push',
      'shift',
      'reduce',
      'count',
      'last',
    ),
    { maxLength: 10, size: 'max' },
  ),
});

/** Every call on a source or a callback, and every outcome, in order. */
function transcript(library, { kinds, size, stages, faults, mischief, calls }) {
  const { count, range, reduce, sizeHint } = library;
  const log = [];
  const items = [...range(size)];
  const options = { log, ...Object.fromEntries(faults.map((key) => [key, key])) };
  const source = (k) => SOURCES[kinds[k]](library, items, { ...options, label: `${k}.` });
  let callbacks = 0;
  function callback(...given) {
    log.push(given);
    if (callbacks++ === mischief[0]) log.push(ACTIONS[mischief[1]]());
    return callbacks % 3;
  }
  const levels = [source(0)];
  for (const name of stages)
    levels.push(STAGES[name](library, levels.at(-1), callback, () => source(1)));
  const pass = request(levels.at(-1));
  const ACTIONS = {
    next: () => pass.next(),
    inner: () => levels.find((level, k) => k > 0 && level.next)?.next(),
    return: () => pass.return?.(),
    hint: () => sizeHint(pass),
    push: () => items.push(9),
    shift: () => items.shift(),
    reduce: () => reduce(levels.at(-1), callback, 0),
    count: () => count(levels.at(-1)),
    last: () => levels.at(-1).at?.(-1),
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

test('the twins take cases of their own', () => {
  const classOf = ({ map }) => request(map([], String)).constructor.name;
  expect([{ ...plain, ...twins }, plain].map(classOf)).toEqual(['ArrayPass', 'GuardedPass']);
});

test('no caller can tell a twin from its plain function', () => {
  const property = fc.property(scenario, (given) => {
    expect(transcript({ ...plain, ...twins }, given)).toEqual(transcript(plain, given));
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});

test('nor over an array that is long enough for a tailored pass', () => {
  const property = fc.property(scenario, (short) => {
    const given = { ...short, kinds: ['array', 'array'], size: LONG };
    const calls = given.calls.filter((call) => call !== 'reduce' && call !== 'count');
    expect(transcript({ ...plain, ...twins }, { ...given, calls })).toEqual(
      transcript(plain, { ...given, calls }),
    );
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});
