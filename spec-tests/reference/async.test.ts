import { describe, expect, test } from 'vitest';
import {
  borrow,
  cached,
  filter,
  flatMap,
  map,
  once,
  peekable,
  reiterable,
  take,
} from 'reiterable/async';

describe('reference/async', () => {
  test('a job over pages fetches only those that it needs', async () => {
    // #region example
    const fetched: number[] = [];
    const pages = reiterable(async function* () {
      for (let page = 1; ; page++) {
        fetched.push(page);
        yield { rows: [`${page}a`, `${page}b`] };
      }
    });
    const rows = flatMap(pages, (page) => page.rows);

    const seen = [];
    for await (const row of take(rows, 3)) seen.push(row);
    expect(seen).toEqual(['1a', '1b', '2a']);
    expect(fetched).toEqual([1, 2]);
    // #endregion
  });

  test('overlapping calls take turns', async () => {
    // #region example-turns
    const pass = map(['ada', 'bob'].values(), async (name) => name.length);
    const calls = [pass.next(), pass.return(), pass.next()];
    const results = await Promise.all(calls);
    expect(results.map(({ done }) => done)).toEqual([false, true, true]);
    // #endregion
  });

  test('reiterable starts afresh on each request', async () => {
    // #region example-reiterable
    const lines = reiterable(async function* () {
      yield* ['To: Ada', 'Hello'];
    });
    const seen = [];
    for await (const line of lines) seen.push(line);
    for await (const line of lines) seen.push(line);
    expect(seen).toEqual(['To: Ada', 'Hello', 'To: Ada', 'Hello']);
    // #endregion
  });

  test('map awaits its callback', async () => {
    // #region example-map
    const fetchUser = async (id: number) => ({ id, name: `user ${id}` });
    const names = [];
    for await (const user of map([7, 9], fetchUser)) names.push(user.name);
    expect(names).toEqual(['user 7', 'user 9']);
    // #endregion
  });

  test('filter awaits its callback', async () => {
    // #region example-filter
    const exists = async (path: string) => path !== 'gone.txt';
    const found = [];
    for await (const path of filter(['a.txt', 'gone.txt'], exists)) {
      found.push(path);
    }
    expect(found).toEqual(['a.txt']);
    // #endregion
  });

  test('flatMap turns pages into rows', async () => {
    // #region example-flat-map
    async function* pages() {
      yield* [{ rows: ['ada', 'bob'] }, { rows: [] }, { rows: ['cy'] }];
    }
    const rows = [];
    for await (const row of flatMap(pages(), (page) => page.rows)) {
      rows.push(row);
    }
    expect(rows).toEqual(['ada', 'bob', 'cy']);
    // #endregion
  });

  test('take closes its source', async () => {
    // #region example-take
    const log = [];
    async function* events() {
      try {
        yield* ['open', 'edit', 'save'];
      } finally {
        log.push('closed');
      }
    }
    for await (const event of take(events(), 2)) log.push(event);
    expect(log).toEqual(['open', 'edit', 'closed']);
    // #endregion
  });

  test('once refuses a second pass', async () => {
    // #region example-once
    async function* download() {
      yield 'chunk';
    }
    const body = once(download());
    for await (const chunk of body) expect(chunk).toBe('chunk');
    expect(() => body[Symbol.asyncIterator]()).toThrow('a second pass');
    // #endregion
  });

  test('two readers of cached cause one fetch', async () => {
    // #region example-cached
    let fetches = 0;
    async function* pages() {
      for (;;) yield `page ${++fetches}`;
    }
    const book = cached(pages());
    const both = await Promise.all([book.item(0), book.item(0)]);
    expect(both).toEqual(['page 1', 'page 1']);
    expect(fetches).toBe(1);
    expect(await book.item(2)).toBe('page 3');
    await book.close();
    expect(await book.item(3)).toBeUndefined();
    // #endregion
  });

  test('a borrowed generator stays open', async () => {
    // #region example-borrow
    async function* message() {
      yield* ['To: Ada', '', 'Hello'];
    }
    const lines = message();
    for await (const line of borrow(lines)) {
      if (line === '') break;
    }
    expect((await lines.next()).value).toBe('Hello');
    // #endregion
  });

  test('a peek loses nothing', async () => {
    // #region example-peekable
    async function* search() {
      yield 'first hit';
    }
    const hits = peekable(search());
    expect(await hits.peek()).toEqual({ value: 'first hit', done: false });
    expect((await hits.next()).value).toBe('first hit');
    expect(await hits.hasNext()).toBe(false);
    hits.pushBack('no more');
    expect((await hits.next()).value).toBe('no more');
    // #endregion
  });
});
