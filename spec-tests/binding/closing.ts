// What the checker can't see of closing: a callback that throws, several sources, and clean-up.
// Every result is awaited, so that the same tests serve the sync and the async exports.
import { describe, expect, test } from 'vitest';

type Named<F> = Record<string, F>;

export interface Closers {
  async?: true;
  /** Each export that takes over an iterator, and gives an iterator that reads it. */
  wraps?: Named<(source: never) => unknown>;
  /** Each export that takes a callback. The callback's arguments and result don't matter. */
  calls?: Named<(source: never, callback: () => never) => unknown>;
  /** Each export that holds several sources open after its first step. `open` makes the next. */
  joins?: Named<(open: (items?: unknown[]) => never) => unknown>;
}

interface Faults {
  step?: Error;
  close?: Error;
}

/** A source that adds its `name` to `closed` once its clean-up, which may take a moment, is over. */
function watched(
  async: boolean,
  closed: unknown[],
  name: unknown,
  faults: Faults = {},
  items: unknown[] = [1, 2, 3],
): never {
  const pass = items.values();
  const settle = <T>(work: () => T) =>
    async ? new Promise((resolve) => setImmediate(resolve)).then(work) : work();
  const source = {
    next: () =>
      settle(() => {
        if (faults.step) throw faults.step;
        return pass.next();
      }),
    return: () =>
      settle(() => {
        closed.push(name);
        if (faults.close) throw faults.close;
        return { done: true, value: undefined };
      }),
    [async ? Symbol.asyncIterator : Symbol.iterator]: () => source,
  };
  return source as never;
}

async function toEnd(pass: AsyncIterator<unknown>): Promise<void> {
  while (!(await pass.next()).done);
}

export function bindClosing({ async, wraps = {}, calls = {}, joins = {} }: Closers): void {
  const spy = watched.bind(null, async ?? false);
  const request = (result: unknown): Required<AsyncIterator<unknown>> =>
    Object(result)[async ? Symbol.asyncIterator : Symbol.iterator]();
  const [own, closing] = [new Error('its own'), new Error('from closing')];

  /** Runs an export until its callback throws, and gives the sources that were closed by then. */
  async function leaveOnError(call: Required<Closers>['calls'][string], faults?: Faults) {
    const closed: unknown[] = [];
    const run = async () => {
      const result = await call(spy(closed, 'source', faults), () => {
        throw own;
      });
      await toEnd(request(result));
    };
    return { error: await run().catch((error) => error), closed };
  }

  /** Starts a join, whose sources are named 0, 1, … in the order that they are made. */
  function start(join: Required<Closers>['joins'][string], faults: (name: number) => Faults) {
    const [made, closed]: number[][] = [[], []];
    const open = (items?: unknown[]) => {
      const name = made.push(made.length) - 1;
      return spy(closed, name, faults(name), items);
    };
    return { pass: request(join(open)), made, closed };
  }

  for (const clause of ['consumer.closes', ...(async ? ['async.close'] : [])]) {
    describe(clause, () => {
      test.each(Object.entries(wraps))('closing %s closes its source, once', async (_, wrap) => {
        for (const steps of [0, 1]) {
          const closed: unknown[] = [];
          const pass = request(wrap(spy(closed, 'source')));
          if (steps) await pass.next();
          await pass.return();
          expect(closed).toEqual(['source']);
          await pass.return();
          expect(closed).toEqual(['source']);
        }
      });

      test.each(Object.entries(calls))('%s closes when its callback throws', async (_, call) => {
        expect((await leaveOnError(call)).closed).toEqual(['source']);
      });

      test.each(Object.entries(joins))('%s closes last to first', async (_, join) => {
        const { pass, made, closed } = start(join, () => ({}));
        await pass.next();
        await pass.return();
        expect(made.length).toBeGreaterThan(1);
        expect(closed).toEqual(made.toReversed());
      });
    });
  }

  describe('consumer.closes', () => {
    test.each(Object.entries(wraps))('%s closes no source that ended or threw', async (_, wrap) => {
      for (const faults of [{}, { step: own }]) {
        const closed: unknown[] = [];
        const pass = request(wrap(spy(closed, 'source', faults, [])));
        await toEnd(pass).catch(() => {});
        await pass.return();
        expect(closed).toEqual([]);
      }
    });

    test.each(Object.entries(joins))('%s closes all, though closing throws', async (_, join) => {
      const { pass, made, closed } = start(join, (name) => ({ close: new Error(`${name}`) }));
      await pass.next();
      await expect(async () => pass.return()).rejects.toThrow(`${made.at(-1)}`);
      expect(closed).toEqual(made.toReversed());
    });

    test.each(Object.entries(joins))('%s closes the others when one throws', async (_, join) => {
      const { pass, made, closed } = start(join, (name) => (name === 1 ? { step: own } : {}));
      await expect(toEnd(pass)).rejects.toBe(own);
      expect(closed).toEqual(made.filter((name) => name !== 1).toReversed());
    });
  });

  describe('consumer.propagates-errors', () => {
    test.each(Object.entries(calls))("%s prefers its callback's error", async (_, call) => {
      expect((await leaveOnError(call, { close: closing })).error).toBe(own);
    });

    test.each(Object.entries(joins))("%s prefers a source's error", async (_, join) => {
      const { pass } = start(join, (name) => (name === 1 ? { step: own } : { close: closing }));
      await expect(toEnd(pass)).rejects.toBe(own);
    });

    test.each(Object.entries(wraps))('%s passes on an error from closing', async (_, wrap) => {
      const pass = request(wrap(spy([], 'source', { close: closing })));
      await pass.next();
      await expect(async () => pass.return()).rejects.toBe(closing);
    });
  });
}
