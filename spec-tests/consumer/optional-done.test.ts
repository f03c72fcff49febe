import { describe, expect, test } from 'vitest';
import { checkConsumer } from 'reiterable/check';
import { breaks, keeps } from '../binding/judge.ts';

describe('consumer.optional-done', () => {
  test('a loop that asks whether done is truthy reads every item', async () => {
    // #region example
    function total(prices: Iterator<number>) {
      let sum = 0;
      for (let r = prices.next(); !r.done; r = prices.next()) sum += r.value;
      return sum;
    }
    const queue = [3, 4];
    const next = (): IteratorResult<number> =>
      queue.length > 0 ? { value: queue.pop()! } : { done: true, value: null };

    expect(total({ next })).toBe(7);
    // #endregion
    keeps(await checkConsumer(total));
  });

  test('a loop that goes on only while done is false reads none', async () => {
    // #region counterexample
    function total(prices: Iterator<number>) {
      let [sum, r] = [0, prices.next()];
      for (; r.done === false; r = prices.next()) sum += r.value;
      return sum;
    }
    const queue = [3, 4];
    const next = (): IteratorResult<number> =>
      queue.length > 0 ? { value: queue.pop()! } : { done: true, value: null };

    expect(total([3, 4].values())).toBe(7); // so its tests pass
    expect(total({ next })).toBe(0);
    // #endregion
    breaks(await checkConsumer(total));
  });

  test('for…of, spread and yield* take a result with no done for an item', () => {
    const prices: Iterable<number> = {
      [Symbol.iterator]() {
        const queue = [3];
        return {
          next: () =>
            queue.length ? { value: queue.pop()! } : { done: true, value: 0 },
        };
      },
    };
    function* delegate() {
      yield* prices;
    }
    const seen = [...prices, ...delegate()];
    for (const price of prices) seen.push(price);
    expect(seen).toEqual([3, 3, 3]);
  });
});
