// What ECMA-262 and ECMA-402 define. These run in Node and in Chromium.
import { ARRAY_MUTATIONS, MAP_MUTATIONS, numbers, pairs } from './sources.ts';
import { over, subject, type Subject } from './subject.ts';

const SET_MUTATIONS = {
  append: (set: Set<number>) => set.add(4),
  remove: (set: Set<number>) => set.delete(1),
};

export const ECMASCRIPT: Subject[] = [
  subject({
    name: '`Array`',
    familiar: { thing: 'Array or list' },
    make: numbers,
    options: { policy: 'positional', mutate: ARRAY_MUTATIONS },
  }),
  subject({
    name: '`Uint8Array`',
    make: () => Uint8Array.of(1, 2, 3),
    options: { policy: 'positional', mutate: { replace: (bytes) => (bytes[1] = 9) } },
  }),
  {
    name: '`bytes.subarray(1)`',
    view: true,
    ...over(
      () => Uint8Array.of(1, 2, 3, 4),
      (bytes) => bytes.subarray(1),
      { replace: (bytes) => (bytes[2] = 9) },
      { policy: 'positional' },
    ),
  },
  subject({
    name: '`Set`',
    familiar: { thing: 'Set' },
    make: () => new Set(numbers()),
    options: { policy: 'tracking', mutate: SET_MUTATIONS },
  }),
  subject({ name: '`Map`', make: pairs, options: { policy: 'tracking', mutate: MAP_MUTATIONS } }),
  {
    name: '`arguments`',
    make: () =>
      (function (..._items: number[]) {
        // eslint-disable-next-line prefer-rest-params -- It is the subject.
        return arguments;
      })(1, 2, 3),
  },
  { name: '`string`', familiar: { thing: 'String' }, make: () => 'a😀c' },
  {
    name: '`segmenter.segment(text)`',
    view: true,
    make: () => new Intl.Segmenter('en').segment('abc'),
  },
  { name: '`array.values()`', ...over(numbers, (array) => array.values(), ARRAY_MUTATIONS) },
  {
    name: '`set.values()`',
    ...over(
      () => new Set(numbers()),
      (set) => set.values(),
      SET_MUTATIONS,
    ),
  },
  {
    name: '`map.keys()`',
    familiar: { thing: 'Dictionary keys' },
    ...over(pairs, (map) => map.keys(), MAP_MUTATIONS),
  },
  { name: '`map.entries()`', ...over(pairs, (map) => map.entries(), MAP_MUTATIONS) },
  { name: '`text.matchAll(pattern)`', make: () => 'abc'.matchAll(/./g) },
  {
    name: 'A generator',
    familiar: { thing: 'Generator' },
    *make() {
      yield* numbers();
    },
  },
  {
    name: 'A generator that yields in `finally`',
    *make() {
      try {
        yield* numbers();
      } finally {
        yield 4;
      }
    },
    notes: [
      {
        clauses: ['iterator.close'],
        text: 'Closing resumes the body, so `return` gives the item that `finally` yields.',
        excuse: 'documented',
        source: 'https://tc39.es/ecma262/#sec-generatorresumeabrupt',
      },
    ],
  },
  {
    name: 'An async generator',
    async: true,
    async *make() {
      yield* numbers();
    },
  },
];

/** Later versions of V8 follow ECMA-262, so this row is recorded only up to Node 24. */
export const RESIZABLE: Subject[] = [
  subject({
    name: '`Uint8Array` on a resizable buffer, in Node 20 to 24',
    make() {
      const bytes = new Uint8Array(new ArrayBuffer(3, { maxByteLength: 4 }));
      bytes.set(numbers());
      return bytes;
    },
    options: {
      policy: 'positional',
      mutate: {
        append(bytes) {
          bytes.buffer.resize(4);
          bytes[3] = 4;
        },
      },
    },
    notes: [
      {
        clauses: ['iterator.stays-done'],
        text: 'A finished iterator resumes if the buffer grows. ECMA-262 says that it stays done.',
      },
    ],
  }),
];
