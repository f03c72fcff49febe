// What a clause asks of the exports of `reiterable`, and no law can see from outside.
import * as r from 'reiterable';
import { describe, expect, test, vi } from 'vitest';
import { CONSUMERS, TOOLS, VIEWS } from './exports.ts';
import { SOURCES } from './sources.ts';

const FALSY = [undefined, null, 0, '', false, NaN];
const KINDS = Object.keys(SOURCES) as (keyof typeof SOURCES)[];

/** Each kind of source from `weakest` up, with each number of the falsy items. */
function* falsySources(weakest = KINDS[0]) {
  for (const kind of KINDS.slice(KINDS.indexOf(weakest))) {
    for (let size = 0; size <= FALSY.length; size++) {
      yield [
        SOURCES[kind](FALSY.slice(0, size)),
        FALSY.slice(0, size),
      ] as const;
    }
  }
}

describe('consumer.any-item', () => {
  test.each([...VIEWS, ...TOOLS])(
    '$name gives every item',
    ({ call, model, from }) => {
      for (const [source, items] of falsySources(from)) {
        expect([...(call(source) as Iterable<unknown>)]).toStrictEqual(
          model(items),
        );
      }
    },
  );

  test.each(CONSUMERS)('$name takes every item', ({ call, model }) => {
    for (const [source, items] of falsySources())
      expect(call(source)).toStrictEqual(model(items));
  });

  test('so do drain, reiterable, a peek and an item of cached', () => {
    expect([...r.drain([...FALSY])]).toStrictEqual(FALSY);
    expect([...r.drain(new r.List(FALSY))]).toStrictEqual(FALSY);
    expect([...r.reiterable(() => FALSY)]).toStrictEqual(FALSY);
    expect(r.cached(FALSY).item(5)).toBeNaN();

    const pass = r.peekable(FALSY);
    for (const value of FALSY) {
      expect([pass.hasNext(), pass.peek(), pass.next()]).toEqual([
        true,
        { done: false, value },
        { done: false, value },
      ]);
    }
    expect(pass.hasNext()).toBe(false);
  });
});

describe('collection.size', () => {
  test.each([...VIEWS, ...TOOLS])(
    'any hint of $name counts what is left',
    ({ call, from }) => {
      for (const [source] of falsySources(from)) {
        const pass = (call(source) as Iterable<unknown>)[Symbol.iterator]();
        const hints = [r.sizeHint(pass)];
        while (!pass.next().done) hints.push(r.sizeHint(pass));
        const wrong = hints
          .reverse()
          .filter((hint, left) => (hint ?? left) !== left);
        expect([...wrong, r.sizeHint(pass)]).toEqual([0]);
      }
    },
  );
});

describe('consumer.propagates-errors', () => {
  const lost = new Error('connection lost');
  function* download() {
    yield 'page 1';
    throw lost;
  }

  test("cached repeats its source's error on each pass", () => {
    const pages = r.cached(download());
    for (const read of [
      () => [...pages],
      () => [...pages],
      () => pages.item(1),
    ])
      expect(read).toThrow(lost);
    expect(pages.item(0)).toBe('page 1');
  });

  test("a peek throws its source's error", () => {
    const pages = r.peekable(r.drop(download(), 1));
    expect(() => pages.peek()).toThrow(lost);
  });
});

describe('consumer.closes', () => {
  const spied = () =>
    Object.assign([1, 2].values(), {
      return: vi.fn(() => ({ done: true as const, value: undefined })),
    });

  test.each([0, 1])(
    'the close of cached closes its source, after %i items',
    (count) => {
      const source = spied();
      const items = r.cached(source);
      expect([...r.take(items, count)]).toHaveLength(count);
      items.close();
      items.close();
      expect(source.return).toHaveBeenCalledOnce();
    },
  );

  test('concat closes the iterators that have not had their turn', () => {
    const sources = [spied(), spied(), spied()];
    expect([...r.take(r.concat(...sources), 3)]).toEqual([1, 2, 1]);
    expect(sources.map((source) => source.return.mock.calls.length)).toEqual([
      0, 1, 1,
    ]);
  });

  test('a strict zip closes the longer source as it throws', () => {
    for (const longer of [0, 1]) {
      const source = spied();
      const sources = longer ? [[0], source] : [source, [0]];
      expect(() => [...r.zip(sources, { mode: 'strict' })]).toThrow(TypeError);
      expect(source.return).toHaveBeenCalledOnce();
    }
  });
});

describe('consumer.no-lookahead', () => {
  test('zipLossless and drain leave what they did not give', () => {
    const [long, short] = [r.peekable([1, 2, 3]), r.peekable(['a'])];
    expect([[...r.zipLossless([long, short])], [...long]]).toEqual([
      [[1, 'a']],
      [2, 3],
    ]);

    const queue = [1, 2, 3];
    const [first] = r.drain(queue);
    expect([first, queue]).toEqual([1, [2, 3]]);
  });
});

describe('view.lazy', () => {
  test.each(['map', 'filter'] as const)(
    '%s and reiterable call nothing',
    (name) => {
      const callback = vi.fn(() => [1]);
      (r[name] as typeof r.map)([1], callback);
      r.reiterable(callback);
      expect(callback).not.toHaveBeenCalled();
    },
  );
});

describe('view.minimal', () => {
  test.each(['map', 'filter'] as const)(
    'a step of %s calls back once',
    (name) => {
      const callback = vi.fn(() => true);
      (r[name] as typeof r.map)([1, 2], callback)[Symbol.iterator]().next();
      expect(callback).toHaveBeenCalledOnce();
    },
  );

  test('range answers by arithmetic', () => {
    const huge = r.range(2 ** 52);
    expect([huge.size, huge.at(-1), huge.includes(2 ** 51)]).toEqual([
      2 ** 52,
      2 ** 52 - 1,
      true,
    ]);
  });
});

describe('view.preserves', () => {
  test('range is a sequence', () => {
    expect(r.isSequence(r.range(3))).toBe(true);
  });
});
