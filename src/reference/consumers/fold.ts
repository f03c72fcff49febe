import type { Input } from '../core/input.ts';
import { END, fail } from '../core/pass.ts';

/** Makes one whole pass (consumer.single-pass): the loop behind every consumer here. */
export function fold<T, R>(
  input: Input<T>,
  step: (result: R, item: T, index: number) => R,
  initial: R,
): R {
  const cursor = input.openAfresh();
  let result = initial;
  try {
    for (let index = 0; ; index++) {
      const item = cursor.step();
      if (item === END) return result; // consumer.stops-at-done
      result = step(result, item, index);
    }
  } catch (error) {
    return fail(cursor, error); // consumer.closes
  }
}

/** The items of one pass, in a new array. */
export function collect<T>(input: Input<T>): T[] {
  const items: T[] = [];
  fold(input, (_, item) => items.push(item), 0);
  return items;
}
