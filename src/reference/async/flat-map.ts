import { requireFunction } from '../core/arguments.ts';
import { refusal } from '../core/refusal.ts';
import { isString } from '../core/shape.ts';
import { Input } from './input.ts';
import { type Cursor, fail } from './pass.ts';
import type { AsyncAdapted, AsyncItemOf, AsyncSource } from './types.ts';
import { derive } from './view.ts';

/**
 * For each item of `source` in turn, the items of what `expand` gives for it. This is how pages
 * become rows.
 *
 * It goes one level down, and takes the next source item only when a step needs it. An early exit
 * closes the inner pass and then the source. As the native `flatMap` does, it refuses a string from
 * `expand`, which would come apart into code points.
 *
 * @param source Any iterable or iterator, async or not.
 * @param expand Called with an item and its index in the source's pass. It gives an iterable or an
 * iterator, async or not, or a promise of one.
 * @returns An async iterator for an iterator, and otherwise an async view.
 * @cost O(1) to make. A step takes source items until one expands to something.
 * @throws TypeError if `source` is neither an iterable nor an iterator.
 * @throws TypeError if `expand` is not a function.
 * @throws TypeError if, in a step, `expand` gives a string, or neither an iterable nor an iterator.
 * @throws RangeError if `source` is already 1,000 adaptors deep.
 */
export function flatMap<
  S extends AsyncSource<unknown>,
  Inner extends AsyncSource<unknown> & object,
>(
  source: S,
  expand: (item: AsyncItemOf<S>, index: number) => Inner | PromiseLike<Inner>,
): AsyncAdapted<S, AsyncItemOf<Inner>> {
  const input = new Input<AsyncItemOf<S>>('flatMap', 'source', source);
  requireFunction('flatMap', 'expand', expand);

  return derive(input, () => {
    const outer = input.open();
    let inner: Cursor<unknown> | undefined;
    let index = 0;
    return {
      async step() {
        for (;;) {
          const result = await inner?.step();
          if (result && !result.done) return result;
          const next = await outer.step();
          if (next.done) return next;
          inner = open(await expand(next.value, index++));
        }
      },
      // consumer.closes: both, innermost first, even if the first fails.
      async close() {
        try {
          await inner?.close();
        } catch (error) {
          await fail(outer, error);
        }
        await outer.close();
      },
    };
  });
}

function open(items: unknown): Cursor<unknown> {
  const parameter = 'the result of expand()';
  if (isString(items)) {
    const remedy = 'Give [text] for one item, or [...text] for its code points.';
    throw new TypeError(refusal('flatMap', parameter, items, remedy));
  }
  return new Input('flatMap', parameter, items).openNested();
}
