import { describe, expect, test } from 'vitest';
import { reiterable } from 'reiterable';
import { check } from 'reiterable/check';
import { breaks, keeps } from '../binding/judge.ts';

describe('reiterable.restarts', () => {
  test('every pass starts afresh, however the last one ended', () => {
    // #region example
    const stages = reiterable(function* () {
      yield* ['lint', 'test', 'build'];
    });
    stages[Symbol.iterator]().next(); // abandoned
    const [first] = stages; // closed

    expect(first).toBe('lint');
    expect([...stages]).toEqual(['lint', 'test', 'build']); // finished
    expect([...stages]).toEqual(['lint', 'test', 'build']);
    // #endregion
    keeps(check(() => stages));
  });

  test('it rewinds only at the end, so a peek loses an item', () => {
    // #region counterexample
    const stages = {
      names: ['lint', 'test', 'build'],
      index: 0,
      *[Symbol.iterator]() {
        while (this.index < this.names.length) yield this.names[this.index++];
        this.index = 0;
      },
    };
    expect([...stages]).toEqual([...stages]); // the obvious test passes

    const [first] = stages;
    expect(first).toBe('lint');
    expect([...stages]).toEqual(['test', 'build']);
    // #endregion
    breaks(check(() => ({ ...stages }), { as: 'reiterable' }));
  });

  test('built-in reiterables restart', () => {
    const stock = new Map(Object.entries({ tea: 1, jam: 2 }));
    const sources = [[1, 2], Uint8Array.of(1, 2), 'ab', new Set('ab'), stock];
    for (const source of sources) {
      const items = [...source];
      source[Symbol.iterator]().next();
      for (const _ of source) break;
      expect(items).toHaveLength(2);
      expect([...source]).toEqual(items);
    }
  });
});
