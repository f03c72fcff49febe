// The table of the exports of `reiterable` that take a source. reiterable.test.ts makes its rows.
import * as r from 'reiterable';
import { mappingOver } from './sources.ts';

type Source = Iterable<unknown>;

export interface Use {
  /** The call. Its first word is the export. */
  name: string;
  call(source: Source): unknown;
  /** The items of the result, or a consumer's answer, worked out on an array. */
  model(items: unknown[]): unknown;
  /** The weakest kind of source that it takes, if not any. */
  from?: 'collection' | 'sequence';
  /** The strongest kind that it gives. */
  atMost?: 'iterator' | 'one-shot' | 'reiterable' | 'collection';
  needs?: number;
  borrows?: true;
}

const use = (
  name: string,
  call: Use['call'],
  model: Use['model'],
  more: Partial<Use> = {},
): Use => ({ name, call, model, ...more });
const same = (items: unknown[]) => items;
const open = (source: Source) => source[Symbol.iterator]();
const XY = ['x', 'y'];

// prettier-ignore
export const VIEWS: Use[] = [
  use('map(s, f)', (s) => r.map(s, (item, i) => [item, i]), (a) => a.map((item, i) => [item, i])),
  use('enumerate(s, 1)', (s) => r.enumerate(s, 1), (a) => a.map((item, i) => [i + 1, item])),
  use('slice(s, 1, 3)', (s) => r.slice(s, 1, 3), (a) => a.slice(1, 3), { needs: 3 }),
  use('slice(s, -3, -1)', (s) => r.slice(s, -3, -1), (a) => a.slice(-3, -1), { from: 'collection' }),
  use('take(s, 2)', (s) => r.take(s, 2), (a) => a.slice(0, 2), { needs: 2 }),
  use('drop(s, 1)', (s) => r.drop(s, 1), (a) => a.slice(1)),
  use('filter(s, f)', (s) => r.filter(s, (_, i) => i !== 1), (a) => a.toSpliced(1, 1), { atMost: 'reiterable' }),
  use('flatten(s)', (s) => r.flatten(s), same, { atMost: 'reiterable' }),
  use('zip([xy, s])', (s) => r.zip([XY, s]), (a) => a.slice(0, 2).map((item, i) => [XY[i], item]), { needs: 2 }),
  use('zip([s, x], longest)', (s) => r.zip([s, ['x']], { mode: 'longest', padding: ['none', 'pad'] }),
    (a) => (a.length ? a : ['none']).map((item, i) => [item, i ? 'pad' : 'x'])),
  use('zip([s], strict)', (s) => r.zip([s], { mode: 'strict' }), (a) => a.map((item) => [item])),
  use('concat(s, xy)', (s) => r.concat(s, XY), (a) => [...a, ...XY]),
  use('concat(concat(x, s), y)', (s) => r.concat(r.concat(['x'], s), ['y']), (a) => ['x', ...a, 'y']),
  use('product(s, xy)', (s) => r.product(s, XY), (a) => a.flatMap((item) => XY.map((x) => [item, x]))),
  use('reversed(s)', (s) => r.reversed(s as never), (a) => a.toReversed(), { from: 'sequence' }),
  use('keys(s)', (s) => r.keys(mappingOver(s)), same, { from: 'collection', atMost: 'collection' }),
  use('values(s)', (s) => r.values(mappingOver(s)), same, { from: 'collection', atMost: 'collection' }),
  use('entries(s)', (s) => r.entries(mappingOver(s)), same, { from: 'collection', atMost: 'collection' }),
];

/** These give one kind whatever their source is, and are no views. */
// prettier-ignore
export const TOOLS: Use[] = [
  use('peekable(s)', (s) => r.peekable(s), same, { atMost: 'iterator' }),
  use('fuse(s)', (s) => r.fuse(open(s)), same, { atMost: 'iterator' }),
  use('borrow(s)', (s) => r.borrow(open(s)), same, { atMost: 'iterator', borrows: true }),
  use('zipLossless([s])', (s) => r.zipLossless([r.peekable(s)]), (a) => a.map((item) => [item]), { atMost: 'iterator', borrows: true }),
  use('once(s)', (s) => r.once(s), same, { atMost: 'one-shot' }),
  use('cached(s)', (s) => r.cached(s), same, { atMost: 'reiterable', borrows: true }),
];

function extended(source: Source, options?: r.ExtendOptions): unknown[] {
  const target: unknown[] = [];
  r.extend(target, source, options);
  return target;
}

// prettier-ignore
export const CONSUMERS: Use[] = [
  use('count(s)', (s) => r.count(s), (a) => a.length),
  use('reduce(s, f, [])', (s) => r.reduce(s, (all: unknown[], item, i) => [...all, [item, i]], []), (a) => a.map((item, i) => [item, i])),
  use('extend([], s)', extended, same),
  use('extend([], s, atomic)', (s) => extended(s, { atomic: true }), same),
  use('List(s)', (s) => [...new r.List(s)], same),
  use('rotating(s)', (s) => [...r.take(open(r.rotating(s)), 99)], same),
];
