import type { Input } from '../core/input.ts';
import { type Cursor, END } from '../core/pass.ts';
import { newReading } from '../core/reading.ts';

/** How many of `size` items lie from `from` up to `to`. Any of the three may be `Infinity`. */
export function between(from: number, to: number, size: number): number {
  const end = Math.min(to, size);
  return from < end ? end - from : 0;
}

/** A pass over part of a sequence. It reads by index, so it skips for free: view.minimal. */
export function byIndex<T>(input: Input<T>, position: number, stop: number): Cursor<T> {
  const thisPass = {};
  const left = (): number => between(position, stop, input.size());
  return {
    step() {
      newReading(thisPass);
      return left() > 0 ? input.item(position++) : END;
    },
    left,
  };
}
