import { once } from 'reiterable';

/** A source of each kind, which reads the array as it is at each request. */
export const SOURCES = {
  iterator: <T>(items: T[]) => items.values(),
  'one-shot': <T>(items: T[]) => once(items.values()),
  reiterable: <T>(items: T[]) => ({ [Symbol.iterator]: () => items.values() }),
  collection: <T>(items: T[]) => ({
    get size() {
      return items.length;
    },
    [Symbol.iterator]: () => items.values(),
  }),
  sequence: <T>(items: T[]) => ({
    get size() {
      return items.length;
    },
    at: (index: number) => items.at(index),
    [Symbol.iterator]: () => items.values(),
  }),
  array: <T>(items: T[]) => items,
};

/** An iterator that resumes after its end, if the queue has grown. */
export function stopAndGo<T>(queue: T[]): IterableIterator<T> {
  const pass = {
    next: () => ({ done: queue.length === 0, value: queue.shift() }),
    [Symbol.iterator]: () => pass,
  };
  return pass as never;
}

/** A mapping whose keys, values and entries are all the items of a collection, read on demand. */
export function mappingOver(source: Iterable<unknown>): ReadonlyMap<unknown, unknown> {
  const pass = () => source[Symbol.iterator]();
  const mapping = {
    get size() {
      return Object(source).size ?? Object(source).length;
    },
    get: (key: unknown) => key,
    has: (key: unknown) => [...source].includes(key),
    ...{ keys: pass, values: pass, entries: pass },
  };
  return mapping as never;
}
