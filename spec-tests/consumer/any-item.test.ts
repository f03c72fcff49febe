import { describe, expect, test } from 'vitest';
import { checkConsumer } from 'reiterable/check';
import { breaks, keeps } from '../binding/judge.ts';

describe('consumer.any-item', () => {
  test('a loop that reads done gets past a missing reading', async () => {
    // #region example
    function* readAll(pass: Iterator<unknown>) {
      for (let step = pass.next(); !step.done; step = pass.next()) {
        yield step.value;
      }
    }
    const readings = [18, undefined, 21];
    expect([...readAll(readings.values())]).toEqual([18, undefined, 21]);
    // #endregion
    keeps(await checkConsumer(readAll));
  });

  test('a loop that reads only value stops at a missing reading', async () => {
    // #region counterexample
    function* readAll(pass: Iterator<unknown>) {
      let reading;
      while ((reading = pass.next().value) !== undefined) yield reading;
    }
    const readings = [18, undefined, 21];
    expect([...readAll(readings.values())]).toEqual([18]);
    // #endregion
    breaks(await checkConsumer(readAll));
  });

  test('for…of and spread take any value as an item', () => {
    const items = [undefined, null, false, 0, '', NaN, { done: true }];
    const seen = [];
    for (const item of items.values()) seen.push(item);
    expect(seen).toStrictEqual(items);
    expect([...items.values()]).toStrictEqual(items);
  });
});
