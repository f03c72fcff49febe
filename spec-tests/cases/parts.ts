// Parts for building subjects that are right in every way but the one under test.

export const SONGS = ['intro', 'anthem', 'ballad'];

export const END = { value: undefined, done: true } as const;

/** An iterable iterator with this `next`, and any other members. */
export function iteratorWith<More extends object>(next: () => unknown, more?: More) {
  return {
    next,
    [Symbol.iterator]() {
      return this;
    },
    ...more,
  };
}

/** An async iterable iterator with this `next`, and any other members. */
export function asyncIteratorWith<More extends object>(next: () => unknown, more?: More) {
  return {
    next,
    [Symbol.asyncIterator]() {
      return this;
    },
    ...more,
  };
}

/** A `next` that gives the items, then stays done. */
export function stepsOver<T>(items: Iterable<T>): () => IteratorResult<T> {
  const iterator = items[Symbol.iterator]();
  return () => iterator.next();
}

/** An iterable whose every pass is a generator over what `items` gives then, and any other members. */
export function passesOver<T, More extends object>(items: () => Iterable<T>, more?: More) {
  const subject = {
    *[Symbol.iterator]() {
      for (const item of items()) yield item;
    },
  };
  return Object.defineProperties(
    subject,
    Object.getOwnPropertyDescriptors(more ?? {}),
  ) as typeof subject & More;
}

/** A sequence of the songs, with some members replaced. */
export function playlistWith(members: object) {
  const sequence = passesOver(() => SONGS, { size: 3, at: (index: number) => SONGS.at(index) });
  return Object.defineProperties(sequence, Object.getOwnPropertyDescriptors(members));
}

/** The same subject under the async protocol: each call on an iterator answers with a promise. */
export function asAsync(subject: object): object {
  const wrapped = new WeakMap<object, object>();
  const wrap = (target: unknown): unknown => {
    if (typeof target !== 'object' || target === null) return target;
    const proxy = new Proxy({}, { get: (_, key) => member(target, key) });
    if (!wrapped.has(target)) wrapped.set(target, proxy);
    return wrapped.get(target);
  };
  const member = (target: object, key: PropertyKey): unknown => {
    if (key === Symbol.iterator) return undefined;
    const value: unknown = Reflect.get(
      target,
      key === Symbol.asyncIterator ? Symbol.iterator : key,
    );
    if (typeof value !== 'function') return value;
    if (key === Symbol.asyncIterator) return () => wrap(value.call(target));
    if (key === 'next' || key === 'return') return async () => value.call(target);
    return value.bind(target);
  };
  return wrap(subject) as object;
}

export function* naturals(): Generator<number> {
  for (let number = 1; ; number++) yield number;
}

/** Numbers from 0 up to 1, the same on every run. */
export function seededRandom(seed: number): () => number {
  let state = seed * 7919 + 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

export function shuffled<T>(items: readonly T[], random: () => number): T[] {
  const keyed = items.map((item) => ({ item, key: random() }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}

export function boom(): never {
  throw new Error('boom');
}

export const never = (): Promise<never> => new Promise(() => {});

/** Passes share one position, which each request rewinds. */
export function sharedCursor(items: readonly unknown[]) {
  let index = 0;
  return {
    [Symbol.iterator]() {
      index = 0;
      let over = false;
      return iteratorWith(() => {
        over ||= index >= items.length;
        return over ? END : { value: items[index++], done: false };
      });
    },
  };
}
