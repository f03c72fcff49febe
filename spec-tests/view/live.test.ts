import { describe, expect, test } from 'vitest';
import { keys, map, values } from 'reiterable';
import { check, checkAdaptor } from 'reiterable/check';
import { breaks, keeps } from '../binding/judge.ts';

describe('view.live', () => {
  test('a view made earlier shows what was added since', () => {
    // #region example
    const stock = new Map([['tea', 3]]);
    const names = keys(stock);
    const amounts = values(stock);
    stock.set('jam', 5);

    expect([...names]).toEqual(['tea', 'jam']);
    expect([...amounts]).toEqual([3, 5]);
    expect(names.size).toBe(2);
    // #endregion
    let source: typeof stock;
    const mutate = { append: () => source.set('ham', 1) };
    keeps(check(() => keys((source = new Map(stock))), { mutate }));
    keeps(check(() => values((source = new Map(stock))), { mutate }));
  });

  test('the size is remembered, so the mean is wrong', async () => {
    // #region counterexample
    const inCents = (euros: number[]) => ({
      size: euros.length, // read once
      *[Symbol.iterator]() {
        for (const price of euros) yield price * 100;
      },
    });
    const basket = [2];
    const cents = inCents(basket);
    basket.push(4);

    const total = [...cents].reduce((sum, price) => sum + price);
    expect(total / cents.size).toBe(600); // should be 300
    // #endregion
    breaks(await checkAdaptor(inCents as never));
  });

  test('the index is live, and an open pass follows the array', () => {
    const basket = [2];
    const cents = map(basket, (price) => price * 100);
    const pass = cents[Symbol.iterator]();
    pass.next();
    basket.push(4);

    expect(cents.at(-1)).toBe(400);
    expect([...pass]).toEqual([400]);
  });

  test('a subarray is live, and Object.keys and slice are snapshots', () => {
    const bytes = Uint8Array.of(1, 2);
    const [view, copy] = [bytes.subarray(1), bytes.slice(1)];
    bytes[1] = 9;
    expect([...view, ...copy]).toEqual([9, 2]);

    const stock: Record<string, number> = { tea: 3 };
    const names = Object.keys(stock);
    stock.jam = 5;
    expect(names).toEqual(['tea']);
  });
});
