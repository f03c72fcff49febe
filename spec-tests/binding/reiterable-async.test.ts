import * as r from 'reiterable/async';
import { describe, expect, test } from 'vitest';
import { ARRAY_MUTATIONS, numbers } from '../subjects/sources.ts';
import { over } from '../subjects/subject.ts';
import { bind, row } from './bind.ts';
import { bindClosing } from './closing.ts';
import { stopAndGo } from './sources.ts';

type Source = AsyncIterable<unknown>;
type Call = (source: Source) => Source;

async function* pages(items: unknown[] = numbers()) {
  yield* items;
}

function awaited(pass: Iterator<unknown>): AsyncIterableIterator<unknown> {
  const source = {
    next: async () => pass.next(),
    [Symbol.asyncIterator]: () => source,
  };
  return source;
}

const open = (source: Source) => source[Symbol.asyncIterator]();

/** Each call gives every item of a source that has at most six. */
const VIEWS: Record<string, Call> = {
  'map(s, f)': (s) => r.map(s, async (item) => item),
  'filter(s, f)': (s) => r.filter(s, async (_, index) => index !== 6),
  'flatMap(s, f)': (s) => r.flatMap(s, (item) => pages([item])),
  'take(s, 6)': (s) => r.take(s, 6),
};

const TOOLS: [string, Call, as: string, borrows?: true][] = [
  ['peekable(s)', (s) => r.peekable(s), 'iterator'],
  ['borrow(s)', (s) => r.borrow(open(s)), 'iterator', true],
  ['once(s)', (s) => r.once(s), 'one-shot'],
  ['cached(s)', (s) => r.cached(s), 'reiterable', true],
  ['reiterable(() => s)', (s) => r.reiterable(() => s), 'one-shot'],
];

const CALLS = [...Object.entries(VIEWS), ...TOOLS].map(
  ([name, call]) => [name, call] as const,
);

bind('reiterable-async', [
  ...Object.entries(VIEWS).flatMap(([name, call]) => [
    row(name, {
      adapt: call,
      async: true,
      needs: name.startsWith('take') ? 6 : undefined,
    }),
    row(`${name} of a one-shot`, {
      make: () => call(r.once(pages())),
      async: true,
      as: 'one-shot',
    }),
  ]),
  ...TOOLS.flatMap(([name, call, as, borrows]) => [
    row(name, { use: call, async: true, borrows }),
    row(`${name} of an iterator`, {
      make: () => call(pages()),
      async: true,
      as,
    }),
  ]),
  ...CALLS.map(([name, call]) =>
    row(`${name} of a stop-and-go iterator`, {
      ...over(numbers, (queue) => call(awaited(stopAndGo(queue))), {
        append: ARRAY_MUTATIONS.append,
      }),
      async: true,
      only: ['iterator.stays-done'],
    }),
  ),
  ...CALLS.map(([name, call]) =>
    row(`${name}, for one item`, {
      use: (s: Source) => open(call(s)).next(),
      async: true,
      needs: 1,
      only: ['consumer.no-lookahead'],
    }),
  ),
  row('reiterable(() => s)', {
    adapt: (s: Source) => r.reiterable(() => s),
    async: true,
  }),
  row('reiterable(async () => array)', {
    make: () => r.reiterable(async () => numbers()),
    async: true,
    as: 'reiterable',
  }),
]);

bindClosing({
  async: true,
  wraps: { ...VIEWS, peekable: r.peekable },
  calls: { map: r.map, filter: r.filter, flatMap: r.flatMap },
  joins: { flatMap: (open) => r.flatMap(open(), () => open()) },
});

async function gather(source: Source): Promise<unknown[]> {
  const items = [];
  for await (const item of source) items.push(item);
  return items;
}

describe('consumer.any-item', () => {
  test.each(CALLS)('async %s gives every item', async (_, call) => {
    const falsy = [undefined, null, 0, '', false, NaN];
    expect(await gather(call(pages(falsy)))).toStrictEqual(falsy);
  });
});

describe('consumer.propagates-errors', () => {
  test("async cached repeats its source's error on each pass", async () => {
    const lost = new Error('connection lost');
    const items = r.cached(r.map(pages(), () => Promise.reject(lost)));
    await expect(gather(items)).rejects.toBe(lost);
    await expect(gather(items)).rejects.toBe(lost);
  });
});
