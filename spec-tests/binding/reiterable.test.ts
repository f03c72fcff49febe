import * as r from 'reiterable';
import { under } from '../mutation/policy.ts';
import {
  MAP_MUTATIONS,
  ARRAY_MUTATIONS,
  numbers,
  pairs,
} from '../subjects/sources.ts';
import { over } from '../subjects/subject.ts';
import { bind, row } from './bind.ts';
import { bindClosing } from './closing.ts';
import { CONSUMERS, TOOLS, VIEWS } from './exports.ts';
import { stopAndGo } from './sources.ts';

const endless = r.reiterable(function* () {
  for (let n = 0; ; n++) yield n;
});

/** One that needs a size or an index may never walk its source to the end, or at all. */
const UNWALKED = [
  'single-pass',
  'closes',
  'stops-at-done',
  'propagates-errors',
  'any-item',
  'optional-done',
].map((name) => `consumer.${name}`);

// checkAdaptor brings an iterator, a reiterable, a collection and a sequence of its own.
const views = VIEWS.flatMap(({ name, call, from, atMost, needs }) => [
  row(name, { adapt: call, atMost, needs, inconclusive: from && UNWALKED }),
  row(`${name} of an array`, {
    ...over(numbers, call, ARRAY_MUTATIONS),
    as: atMost ?? 'sequence',
  }),
  ...(from
    ? []
    : [
        row(`${name} of a one-shot`, {
          make: () => call(r.once(numbers().values())),
          as: 'one-shot',
        }),
        row(`${name} of an endless source`, {
          make: () => call(endless),
          as: 'reiterable',
          limit: 8,
          inconclusive: true,
        }),
      ]),
]);

const tools = TOOLS.flatMap(({ name, call, atMost, borrows }) => [
  row(name, { use: call, borrows }),
  row(`${name} of an array`, { make: () => call(numbers()), as: atMost }),
  row(`${name} of an iterator`, {
    make: () => call(numbers().values()),
    as: atMost,
  }),
]);

const resuming = [...VIEWS, ...TOOLS]
  .filter(({ from }) => !from)
  .map(({ name, call }) =>
    row(`${name} of a stop-and-go iterator`, {
      ...over(numbers, (queue) => call(stopAndGo(queue)), {
        append: ARRAY_MUTATIONS.append,
      }),
      only: ['iterator.stays-done'],
    }),
  );

/** An adaptor's first item needs as much of the source as the model needs for the same item. */
const firsts = [...VIEWS, ...TOOLS]
  .filter(({ from }) => !from)
  .map(({ name, call, model }) => {
    const first = (count: number) =>
      JSON.stringify((model([...Array(count).keys()]) as unknown[])[0]);
    return row(`${name}, for one item`, {
      use: (source: Iterable<unknown>) =>
        (call(source) as Iterable<unknown>)[Symbol.iterator]().next(),
      needs: [0, 1, 2].find((count) => first(count) === first(9)),
      only: ['consumer.no-lookahead'],
    });
  });

const consumers = CONSUMERS.map(({ name, call }) =>
  row(name, { use: call, inconclusive: ['consumer.closes'] }),
);

const lists = (
  ['positional', 'snapshot', 'fail-fast', 'tracking'] as const
).flatMap((policy) => {
  const make = () => new r.List(['lint', 'build', 'test', 'pack'], { policy });
  const splices = {
    append: (list: r.List<string>) => list.splice(1, 0, 'fetch'),
    remove: (list: r.List<string>) => list.splice(1, 2, 'make'),
    replace: (list: r.List<string>) => list.set(2, 'check'),
  };
  const shifts = {
    ...under(policy).mutate,
    remove: (list: r.List<string>) => list.shift(),
  };
  return [shifts, splices].map((mutate) =>
    row(`List(items, ${policy})`, {
      make,
      as: 'sequence',
      policy,
      mutate,
      unlisted: ['view.live'],
    }),
  );
});

/** The guards and the readers of a size take no item, and so leave an iterator as it was. */
const lookers = (
  [
    'isIterable',
    'isNonStringIterable',
    'isIterator',
    'isCollection',
    'isSequence',
    'sizeHint',
  ] as const
).map((name) =>
  row(`${name}(s)`, {
    use: r[name],
    needs: 0,
    borrows: true,
    only: ['consumer.no-lookahead'],
  }),
);

const sizes = (['size', 'sizeHint'] as const).map((name) => {
  const sized = (items: number[]) => ({
    get size() {
      return r[name](items);
    },
    [Symbol.iterator]: () => items.values(),
  });
  return row(`${name}(array)`, {
    make: () => sized(numbers()),
    as: 'collection',
    only: ['collection.size', 'collection.size-consumes-nothing'],
  });
});

bind('reiterable', [
  ...views,
  ...tools,
  ...resuming,
  ...firsts,
  ...consumers,
  ...lists,
  ...lookers,
  ...sizes,
  row('range(4)', { make: () => r.range(4), as: 'sequence' }),
  row('range(1, 10, 4)', { make: () => r.range(1, 10, 4), as: 'sequence' }),
  row('range(9, 0, -2)', { make: () => r.range(9, 0, -2), as: 'sequence' }),
  row('range(0)', {
    make: () => r.range(0),
    as: 'sequence',
    inconclusive: true,
  }),
  row('rotating(array)', {
    make: () => r.rotating(numbers()),
    as: 'collection',
  }),
  row('drain(array)', {
    ...over(numbers, r.drain, ARRAY_MUTATIONS),
    as: 'iterator',
  }),
  row('reiterable(() => s)', {
    adapt: (s: Iterable<unknown>) => r.reiterable(() => s),
    atMost: 'reiterable',
  }),
  row('reiterable(() => iterator)', {
    make: () => {
      const pass = numbers().values();
      return r.reiterable(() => pass);
    },
    as: 'one-shot',
  }),
  row('reiterable(generator)', {
    make: () =>
      r.reiterable(function* () {
        yield* numbers();
      }),
    as: 'reiterable',
  }),
  row('map(array, f), changed during a pass', {
    ...over(numbers, (array) => r.map(array, String), ARRAY_MUTATIONS),
    policy: 'positional',
    unlisted: ['mutation.declared', 'mutation.positional'],
  }),
  ...(['keys', 'values', 'entries'] as const).map((name) =>
    row(`${name}(map)`, {
      ...over(pairs, r[name], MAP_MUTATIONS),
      as: 'collection',
      policy: 'tracking',
      unlisted: ['mutation.declared', 'mutation.tracking'],
    }),
  ),
  row('reversed(array), as its toReversed', {
    make: () => {
      const array = numbers();
      return Object.assign(array, { toReversed: () => r.reversed(array) });
    },
    only: ['collection.reversed'],
  }),
  row('product(xy, s)', {
    use: (s: number[]) => r.product(['x', 'y'], s),
    as: 'multi-pass',
  }),
  row('reduce(s, a step that throws, 0)', {
    use: (s: Iterable<unknown>) =>
      r.reduce(
        s,
        () => {
          throw new Error('left');
        },
        0,
      ),
    needs: 1,
    only: ['consumer.closes', 'consumer.no-lookahead'],
  }),
  row('extend([], s, past its limit)', {
    use: (s: Iterable<unknown>) => r.extend<unknown>([], s, { limit: 2 }),
    needs: 3,
  }),
]);

const again = (open: () => never) => ({ [Symbol.iterator]: open });

bindClosing({
  wraps: Object.fromEntries(
    [...VIEWS, ...TOOLS]
      .filter(
        ({ from, borrows, atMost }) =>
          !from && !borrows && atMost !== 'one-shot',
      )
      .map(({ name, call }) => [name, call]),
  ),
  calls: {
    map: r.map,
    filter: r.filter,
    'map under filter': (source, callback) =>
      r.filter(r.map(source, callback), Boolean),
    'map under count': (source, callback) => r.count(r.map(source, callback)),
    'filter under count': (source, callback) =>
      r.count(r.filter(source, callback)),
    reduce: (source, callback) => r.reduce(source, callback, 0),
    extend: (source, push) => r.extend({ push }, source),
  },
  joins: {
    zip: (open) => r.zip([open(), open(), open()]),
    'a longest zip': (open) =>
      r.zip([open(), open(), open()], { mode: 'longest' }),
    product: (open) => r.product(open(), again(open)),
    flatten: (open) => r.flatten(open([again(() => open([again(open)]))])),
  },
});
