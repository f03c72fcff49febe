import { describe, expect, test } from 'vitest';
import { checkAsync } from 'reiterable/check';
import { breaks, keeps } from '../binding/judge.ts';

describe('async.ordered', () => {
  test('an async generator queues overlapping steps', async () => {
    // #region example
    const load = async (number: number) => `page ${number}`;
    async function* pages() {
      for (let number = 1; ; number++) yield await load(number);
    }
    const pass = pages();

    const steps = await Promise.all([pass.next(), pass.next()]);
    expect(steps.map((step) => step.value)).toEqual(['page 1', 'page 2']);
    // #endregion
    keeps(await checkAsync(pages, { limit: 10 }));
  });

  test('advancing after the await gives one page twice and skips the next', async () => {
    // #region counterexample
    const load = async (number: number) => `page ${number}`;
    const pass = {
      number: 1,
      async next() {
        const value = await load(this.number);
        this.number++;
        return { value, done: false };
      },
    };
    const steps = await Promise.all([pass.next(), pass.next()]);
    expect(steps.map((step) => step.value)).toEqual(['page 1', 'page 1']);
    expect((await pass.next()).value).toBe('page 3');
    // #endregion
    breaks(await checkAsync(() => ({ ...pass, number: 1 }), { limit: 10 }));
  });
});
