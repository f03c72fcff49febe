import { EventEmitter, on } from 'node:events';
import { describe, expect, test } from 'vitest';
import { checkAsync } from 'reiterable/check';
import { breaks, keeps } from '../binding/judge.ts';

describe('async.no-stranded-step', () => {
  test('the close gives each waiting step the end', async () => {
    // #region example
    const end = { done: true, value: undefined };
    class Inbox {
      waiting: ((result: object) => void)[] = [];
      next = () => new Promise((resolve) => this.waiting.push(resolve));
      async return() {
        this.next = async () => end;
        for (const resolve of this.waiting.splice(0)) resolve(end);
        return end;
      }
    }
    const inbox = new Inbox();
    const step = inbox.next();

    await inbox.return();
    expect(await step).toBe(end);
    // #endregion
    keeps(await checkAsync(() => new Inbox(), { timeout: 10 }));
  });

  test('the close forgets a waiting step, so its loop never ends', async () => {
    // #region counterexample
    const end = { done: true, value: undefined };
    class Inbox {
      waiting: ((result: object) => void)[] = [];
      next = () => new Promise((resolve) => this.waiting.push(resolve));
      async return() {
        this.next = async () => end;
        return end;
      }
    }
    const inbox = new Inbox();
    const step = inbox.next();

    await inbox.return();
    const later = new Promise((resolve) => setTimeout(resolve, 0, 'stranded'));
    expect(await Promise.race([step, later])).toBe('stranded');
    // #endregion
    breaks(await checkAsync(() => new Inbox(), { timeout: 10 }));
  });

  test("an async generator's step settles before its close", async () => {
    const pass = (async function* () {
      yield await new Promise((resolve) => setTimeout(resolve));
    })();
    const order: string[] = [];
    pass.next().then(() => order.push('step'));
    await pass.return().then(() => order.push('close'));
    expect(order).toEqual(['step', 'close']);
  });

  test('events.on gives a waiting step the end', async () => {
    const events = on(new EventEmitter(), 'message');
    const step = events.next();
    await events.return!();
    expect((await step).done).toBe(true);
  });
});
