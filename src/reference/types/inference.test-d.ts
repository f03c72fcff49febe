// Compiled by `tsc`, and never run.
import { expectTypeOf } from 'vitest';
import * as r from '../index.ts';
import type { CollectionView, Pass, SequenceView, View } from '../index.ts';

declare const array: number[];
declare const set: Set<number>;
declare const reiterable: r.Reiterable<number>;
declare const iterable: Iterable<number>;
declare const generator: Generator<number>;
declare const bare: Iterator<number>;
declare const ages: Map<string, number>;

// What Reiterable, Collection and Sequence accept and reject.
class Tree {
  *[Symbol.iterator]() {
    yield 1;
  }
}
type Annotated = { [Symbol.iterator](): Iterator<number> };
type Node = Tree & { next: Node | null };
expectTypeOf<number[] | readonly number[] | Set<number> | Uint8Array | Tree>().toExtend<
  r.Reiterable<number>
>();
expectTypeOf(new Tree()).toExtend<r.Reiterable<number>>();
expectTypeOf(ages).toExtend<r.Reiterable<[string, number]>>();
expectTypeOf<string>().toExtend<r.Reiterable<string>>();
expectTypeOf(generator).not.toExtend<r.Reiterable<number>>();
expectTypeOf(ages.keys()).not.toExtend<r.Reiterable<string>>();
expectTypeOf(iterable).not.toExtend<r.Reiterable<number>>();
expectTypeOf<Annotated>().not.toExtend<r.Reiterable<number>>();
expectTypeOf<Node>().not.toExtend<r.Reiterable<number>>();
expectTypeOf(r.once(array)).not.toExtend<r.Reiterable<number>>();
expectTypeOf(r.cached(generator)).toExtend<r.Reiterable<number>>();
expectTypeOf<string>().not.toExtend<r.Collection<string>>();
expectTypeOf<(() => void) & Tree>().not.toExtend<r.Collection<number>>();
expectTypeOf(new String('ab')).not.toExtend<r.Collection<string>>();
expectTypeOf<(() => void) & Tree & { size: number }>().toExtend<r.Collection<number>>();
expectTypeOf(set).toExtend<r.Collection<number>>();
expectTypeOf(set).not.toExtend<r.Sequence<number>>();
expectTypeOf(r.rotating(array)).toExtend<r.Collection<number>>();
expectTypeOf(r.rotating(array)).not.toExtend<r.Sequence<number>>();
expectTypeOf(new r.List(array)).toExtend<r.Sequence<number>>();
expectTypeOf(r.range(3)).toExtend<r.Sequence<number>>();
expectTypeOf(r.range(3).includes(1)).toEqualTypeOf<boolean>();

// As the source.
expectTypeOf(r.map(array, String)).toEqualTypeOf<SequenceView<string>>();
expectTypeOf(r.map(new Uint8Array(), (n) => n)).toEqualTypeOf<SequenceView<number>>();
expectTypeOf(r.map(r.range(3), (n) => n)).toEqualTypeOf<SequenceView<number>>();
expectTypeOf(r.map(set, (n) => n)).toEqualTypeOf<CollectionView<number>>();
expectTypeOf(r.map(reiterable, (n) => n)).toEqualTypeOf<View<number>>();
expectTypeOf(r.map('ab', (letter) => letter)).toEqualTypeOf<View<string>>();
expectTypeOf(r.map(iterable, (n) => n)).toEqualTypeOf<Iterable<number>>();
expectTypeOf(r.map(generator, (n) => n)).toEqualTypeOf<Pass<number>>();
expectTypeOf(r.map(bare, (n) => n)).toEqualTypeOf<Pass<number>>();
expectTypeOf(r.map(generator, (n) => n).toArray()).toEqualTypeOf<number[]>();
expectTypeOf(r.map(array as number[] | Generator<number>, (n) => n)).toEqualTypeOf<
  SequenceView<number> | Pass<number>
>();
expectTypeOf(r.enumerate(array)).toEqualTypeOf<SequenceView<[number, number]>>();
expectTypeOf(r.enumerate(ages.keys())).toEqualTypeOf<Pass<[number, string]>>();
expectTypeOf(r.slice(array, 1)).toEqualTypeOf<SequenceView<number>>();
expectTypeOf(r.take(set, 1)).toEqualTypeOf<CollectionView<number>>();
expectTypeOf(r.drop(generator, 1)).toEqualTypeOf<Pass<number>>();

// At most a reiterable.
type Nested = number | string | Nested[];
expectTypeOf(r.filter(array, (n) => n > 0)).toEqualTypeOf<View<number>>();
expectTypeOf(r.filter(iterable, (n) => n % 2)).toEqualTypeOf<Iterable<number>>();
expectTypeOf(r.filter(generator, Boolean)).toEqualTypeOf<Pass<number>>();
expectTypeOf(r.filter([1, 'a'], (item) => typeof item === 'string')).toEqualTypeOf<View<string>>();
expectTypeOf(r.flatten([[set], ['ab']])).toEqualTypeOf<View<number | string>>();
expectTypeOf(r.flatten([] as Nested[])).toEqualTypeOf<View<number | string>>();
expectTypeOf(r.flatten([array].values())).toEqualTypeOf<Pass<number>>();
expectTypeOf(r.flatten([] as unknown[])).toEqualTypeOf<View<unknown>>();

// The weakest source.
expectTypeOf(r.zip([array, ['a']])).toEqualTypeOf<SequenceView<[number, string]>>();
expectTypeOf(r.zip([array, set], { mode: 'strict' })).toEqualTypeOf<
  CollectionView<[number, number]>
>();
expectTypeOf(r.zip([set, 'ab'])).toEqualTypeOf<View<[number, string]>>();
expectTypeOf(r.zip([iterable, 'ab'])).toEqualTypeOf<Iterable<[number, string]>>();
expectTypeOf(r.zip([iterable, generator])).toEqualTypeOf<Pass<[number, number]>>();
expectTypeOf(r.zip([array, array], { mode: 'longest' })).toEqualTypeOf<
  SequenceView<[number | undefined, number | undefined]>
>();
expectTypeOf(r.zip([array, array], { mode: 'longest', padding: [null] })).toEqualTypeOf<
  SequenceView<[number | null, number | null | undefined]>
>();
expectTypeOf(r.zip([array, 'ab'], { mode: 'longest', padding: [0, ''] })).toEqualTypeOf<
  View<[number, string]>
>();
expectTypeOf(r.zip([] as number[][])).toEqualTypeOf<SequenceView<number[]>>();
expectTypeOf(r.concat(array, ['a'])).toEqualTypeOf<SequenceView<number | string>>();
expectTypeOf(r.concat(array, set)).toEqualTypeOf<CollectionView<number>>();
expectTypeOf(r.concat(array, generator)).toEqualTypeOf<Pass<number>>();
expectTypeOf(r.concat(...([] as Generator<number>[]))).toEqualTypeOf<Iterable<number>>();
expectTypeOf(r.concat(array as number[] | Generator<number>, set)).toEqualTypeOf<
  CollectionView<number> | Pass<number>
>();
expectTypeOf(r.product(array, ['a'])).toEqualTypeOf<SequenceView<[number, string]>>();
expectTypeOf(r.product('ab', 'cde')).toEqualTypeOf<View<[string, string]>>();
expectTypeOf(r.product(generator, set)).toEqualTypeOf<Pass<[number, number]>>();
// @ts-expect-error -- a later factor is walked more than once
r.product(array, generator);

// A fixed kind.
expectTypeOf(r.reversed(array)).toEqualTypeOf<SequenceView<number>>();
expectTypeOf(r.keys(ages)).toEqualTypeOf<r.KeysView<string>>();
expectTypeOf(r.values(ages)).toEqualTypeOf<CollectionView<number>>();
expectTypeOf(r.entries(ages)).toEqualTypeOf<CollectionView<[string, number]>>();
expectTypeOf(r.reiterable(() => ages.keys())).toEqualTypeOf<View<string>>();
expectTypeOf(r.peekable(array)).toEqualTypeOf<r.Peekable<number>>();
expectTypeOf(r.zipLossless([r.peekable(array), r.peekable('ab')])).toEqualTypeOf<
  Pass<[number, string]>
>();
expectTypeOf(r.borrow(generator)).toEqualTypeOf<Pass<number>>();
expectTypeOf(r.fuse(bare)).toEqualTypeOf<Pass<number>>();
expectTypeOf(r.drain(array)).toEqualTypeOf<Pass<number>>();
expectTypeOf(r.drain([1, undefined])).toEqualTypeOf<Pass<number | undefined>>();
expectTypeOf(r.reduce(set, (total, n) => total + n, 0)).toEqualTypeOf<number>();
// @ts-expect-error -- a set has no index
r.reversed(set);
// @ts-expect-error -- a string has no size
r.size('ab');
// @ts-expect-error -- a number is not a source
r.map(7, String);
// @ts-expect-error -- an async generator is not a source
r.count((async function* () {})());
// @ts-expect-error -- the target does not hold strings
r.extend(array, ['a']);

// Inside a generic function, the kinds still resolve.
export function generic<T>(
  items: T[],
  any: Iterable<T>,
  again: r.Reiterable<T>,
  pass: Generator<T>,
) {
  const view: SequenceView<T> = r.map(items, (item) => item);
  const once: Iterable<[number, T]> = r.enumerate(any);
  const twice: View<T> = r.filter(again, Boolean);
  const pairs: Pass<[T, T]> = r.zip([pass, items]);
  return [view, once, twice, pairs];
}
