import { describe, expect, test } from 'vitest';
import { map } from 'reiterable';
import { checkConsumer } from 'reiterable/check';
import { breaks, keeps } from '../binding/judge.ts';

describe('consumer.single-pass', () => {
  test('checking and adding in one loop works on an iterator', async () => {
    // #region example
    function total(prices: Iterable<number>) {
      let sum = 0;
      for (const price of prices) {
        if (price < 0) throw new RangeError('negative price');
        sum += price;
      }
      return sum;
    }
    expect(total([3, 4])).toBe(7);
    expect(total([3, 4].values())).toBe(7);
    // #endregion
    keeps(await checkConsumer(total));
  });

  test('a validation pass leaves nothing for the real one', async () => {
    // #region counterexample
    function total(prices: Iterable<number>) {
      for (const price of prices) {
        if (price < 0) throw new RangeError('negative price');
      }
      return [...prices].reduce((sum, price) => sum + price, 0);
    }
    expect(total([3, 4])).toBe(7);
    expect(total([3, 4].values())).toBe(0);
    // #endregion
    breaks(await checkConsumer(total));
  });

  const counted = () => ({
    requests: 0,
    [Symbol.iterator]() {
      this.requests++;
      return [3, 4].values();
    },
  });

  test.each<[string, (source: Iterable<number>) => unknown]>([
    ['spread', (source) => [...source]],
    ['Array.from', (source) => Array.from(source)],
    ['new Set', (source) => new Set(source)],
    [
      'for…of',
      (source) => {
        for (const _ of source);
      },
    ],
  ])('%s makes one request', (_, consume) => {
    const source = counted();
    consume(source);
    expect(source.requests).toBe(1);
  });

  test('an adaptor makes one request for each pass of its result', () => {
    const source = counted();
    const labels = map(source, String);
    expect([...labels, ...labels]).toEqual(['3', '4', '3', '4']);
    expect(source.requests).toBe(2);
  });
});
