// Twins of some plain functions. Each takes the cases that it can do quicker, and leaves the rest,
// with every refusal, to the plain one. fast.test.ts holds the two to the same calls and results.
import { deeper } from '../core/depth.ts';
import { Input } from '../core/input.ts';
import { ITERATOR } from '../core/shape.ts';
import * as plain from '../plain.ts';
import { type Callback, fold, type Loop } from './array-loop.ts';
import { isOrdinaryArray } from './arrays.ts';
import { CountedRange } from './counter.ts';
import { PairedArrays } from './pairs.ts';
import { FilteredArray, MappedArray } from './staged-arrays.ts';
import { StagePass } from './stage.ts';

export const map: typeof plain.map = (source, transform) => {
  if (typeof transform !== 'function') return plain.map(source, transform);
  const stage = transform as Callback;
  if (isOrdinaryArray(source)) return new MappedArray(source, stage) as never;
  return overIterator('map', source, stage) ?? plain.map(source, transform);
};

export const filter: typeof plain.filter = (source, keep) => {
  if (typeof keep !== 'function') return plain.filter(source, keep);
  const stage = keep as Callback;
  if (isOrdinaryArray(source) || MappedArray.is(source)) {
    return new FilteredArray(source, stage) as never;
  }
  return overIterator('filter', source, stage) ?? plain.filter(source, keep);
};

export const enumerate: typeof plain.enumerate = (source, start = 0) => {
  const view = plain.enumerate(source, start);
  return isOrdinaryArray(source) ? (new PairedArrays(view, source, start) as never) : view;
};

export const zip: typeof plain.zip = (sources, options = undefined) => {
  const view = plain.zip(sources, options);
  if (options !== undefined || sources.length !== 2) return view;
  const [first, second] = sources;
  if (!isOrdinaryArray(first) || !isOrdinaryArray(second)) return view;
  return new PairedArrays(view, first, second) as never;
};

export const range: typeof plain.range = (start, stop, step) => {
  const view = plain.range(start, stop, step);
  return new CountedRange(view.at(0) ?? 0, step ?? 1, view.size);
};

export const reduce: typeof plain.reduce = function (source, step, initial) {
  if (arguments.length < 3) return Reflect.apply(plain.reduce, undefined, [source, step]);
  const loop = typeof step === 'function' && foldable(source);
  return loop ? fold(loop, step, initial) : plain.reduce(source, step, initial);
};

export const count: typeof plain.count = (source) => {
  const loop = foldable(source);
  return loop ? fold(loop, (total) => total + 1, 0) : plain.count(source);
};

function foldable(source: unknown): Loop | undefined {
  try {
    return FilteredArray.fuse(source);
  } catch {
    return undefined; // A proxy, revoked or around a view.
  }
}

const iteratorPrototype: object = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));

/** A stage over a generator, a built-in iterator or a pass of ours. */
function overIterator(name: 'map' | 'filter', source: unknown, stage: Callback): never | undefined {
  try {
    if (!Object.prototype.isPrototypeOf.call(iteratorPrototype, source as object)) return undefined;
  } catch {
    return undefined; // A revoked proxy.
  }
  const input = new Input(name, 'source', source);
  if (input.kind !== ITERATOR) return undefined;
  return new StagePass(input, stage, deeper(name, input.depth)) as never;
}
