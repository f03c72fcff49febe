import { describe, expect, test } from 'vitest';
import { map } from 'reiterable';
import { check } from 'reiterable/check';
import { breaks, keeps } from '../binding/judge.ts';

describe('reiterable.independent', () => {
  test('an inner pass, even a closed one, leaves the outer alone', () => {
    // #region example
    const teams = map(['ajax', 'roma'], (name) => name.toUpperCase());
    const fixtures: string[] = [];
    for (const home of teams) {
      for (const away of teams) {
        if (home === away) continue;
        fixtures.push(`${home} v ${away}`);
        break; // closes the inner pass
      }
    }

    expect(fixtures).toEqual(['AJAX v ROMA', 'ROMA v AJAX']);
    // #endregion
    keeps(check(() => teams));
  });

  test('the passes share an index, so half the games are lost', () => {
    // #region counterexample
    const teams = {
      names: ['Ajax', 'Roma'],
      index: 0,
      *[Symbol.iterator]() {
        this.index = 0;
        while (this.index < this.names.length) yield this.names[this.index++];
      },
    };
    const fixtures: string[] = [];
    for (const home of teams) {
      for (const away of teams) {
        if (home !== away) fixtures.push(`${home} v ${away}`);
      }
    }
    expect(fixtures).toEqual(['Ajax v Roma']);
    // #endregion
    breaks(check(() => ({ ...teams }), { as: 'reiterable' }));
  });

  test('passes of built-in reiterables are independent', () => {
    const stock = new Map(Object.entries({ tea: 1, jam: 2 }));
    const sources = [[1, 2], Uint8Array.of(1, 2), 'ab', new Set('ab'), stock];
    for (const source of sources) {
      let pairs = 0;
      for (const _ of source) for (const _ of source) pairs++;
      expect(pairs).toBe(4);
    }
  });
});
