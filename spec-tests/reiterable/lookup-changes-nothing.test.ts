import { describe, expect, test } from 'vitest';
import { keys } from 'reiterable';
import { check } from 'reiterable/check';
import { breaks, keeps } from '../binding/judge.ts';

describe('reiterable.lookup-changes-nothing', () => {
  test('asking about a name leaves the names as they were', () => {
    // #region example
    const members = keys(new Map([['Ada', ['admin']]]));

    expect([members.has('Ada'), members.has('Eve')]).toEqual([true, false]);
    expect([...members]).toEqual(['Ada']);
    // #endregion
    keeps(check(() => members));
  });

  test('asking about a stranger makes her a member', () => {
    // #region counterexample
    class Members {
      roles: Record<string, string[]> = { Ada: ['admin'] };
      rolesOf = (name: string) => (this.roles[name] ??= []);
      has = (name: string) => this.rolesOf(name).length > 0;
      *[Symbol.iterator]() {
        yield* Object.keys(this.roles);
      }
    }
    const members = new Members();

    expect(members.has('Eve')).toBe(false);
    expect([...members]).toEqual(['Ada', 'Eve']);
    // #endregion
    breaks(check(() => new Members()));
  });

  test('the tests of an array, a Set and a Map only read', () => {
    const [list, set, map] = [[1], new Set([1]), new Map([[1, 0]])];
    for (const n of [1, 2]) {
      const answers = [list.includes(n), set.has(n), map.has(n)];
      expect(answers).toEqual(Array(3).fill(n === 1));
    }
    expect([...list, ...set, ...map]).toEqual([1, 1, [1, 0]]);
  });
});
