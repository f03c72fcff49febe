/**
 * An iterable whose every request starts a fresh, independent pass. Use it for a parameter that is
 * walked more than once.
 *
 * It accepts arrays, sets, maps, strings and classes with a generator method. It rejects
 * generators, `map.keys()` and a bare `Iterable<T>`. A type sees only shape, so it errs both ways:
 * it accepts an object whose generators share one position, and it rejects a method annotated
 * `Iterator<T>` and a node with a `next` field. {@link reiterable} is the way in for those two.
 */
export interface Reiterable<T> {
  /** Starts a fresh pass. */
  [Symbol.iterator](): IterableIterator<T>;
  /** Absent: a reiterable has no position of its own. */
  readonly next?: never;
}

/**
 * A finite {@link Reiterable} that reports its size, as `size` or else as `length`.
 *
 * The `length` of a string is no size, since it counts code units while a pass gives code points.
 * Nor is that of a function. The two `never` members rule those out. {@link size} reads whichever
 * property there is.
 */
export type Collection<T> = Reiterable<T> &
  object &
  (
    | { readonly size: number }
    | { readonly length: number; codePointAt?: never; [Symbol.hasInstance]?: never }
  );

/** A {@link Collection} with a stable order, whose `at(i)` is item `i` of a pass. */
export type Sequence<T> = Collection<T> & { at(index: number): T | undefined };

/** What the functions here take their items from: an iterable, or an iterator with only `next`. */
export type Source<T> = Iterable<T> | Iterator<T>;
