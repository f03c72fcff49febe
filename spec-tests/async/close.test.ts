import { describe, expect, test } from 'vitest';
import { checkAsync } from 'reiterable/check';
import { breaks, keeps } from '../binding/judge.ts';

describe('async.close', () => {
  test('an async generator has unlocked by the time its close settles', async () => {
    // #region example
    let locked = true;
    async function* rows() {
      try {
        yield* ['header', 'body'];
      } finally {
        await new Promise((resolve) => setTimeout(resolve));
        locked = false;
      }
    }
    const pass = rows();
    await pass.next();

    await pass.return();
    expect([locked, (await pass.next()).done]).toEqual([false, true]);
    // #endregion
    keeps(await checkAsync(rows));
  });

  test('a close that forgets to await settles with the lock still held', async () => {
    // #region counterexample
    class Rows {
      locked = true;
      next = async () => ({ value: 'row', done: !this.locked });
      async unlock() {
        await new Promise((resolve) => setTimeout(resolve));
        this.locked = false;
      }
      async return() {
        this.unlock();
        return { value: undefined, done: true };
      }
    }
    const pass = new Rows();
    await pass.return();
    expect([pass.locked, (await pass.next()).done]).toEqual([true, false]);
    // #endregion
    breaks(await checkAsync(() => new Rows(), { limit: 10 }));
  });

  test('an async generator that yields in finally outlives its close', async () => {
    async function* rows() {
      try {
        yield 'header';
      } finally {
        yield 'footer';
        yield 'checksum';
      }
    }
    const pass = rows();
    await pass.next();
    expect(await pass.return()).toEqual({ value: 'footer', done: false });
    expect(await pass.next()).toEqual({ value: 'checksum', done: false });
  });
});
