import { describe, expect, test } from 'vitest';
import { failures } from '../../spec-tests/cases/findings.ts';
import {
  asAsync,
  passesOver,
  seededRandom,
  shuffled,
  SONGS,
} from '../../spec-tests/cases/parts.ts';
import { check, checkAsync } from './index.ts';

describe('sound subjects raise no alarm', () => {
  test.each([2, 3, 20])('%i items in random order', async (count) => {
    for (let seed = 1; seed <= 2; seed++) {
      const draw = seededRandom(seed);
      const items = Array.from({ length: count }, (_, id) => ({ id }));
      const make = () => passesOver(() => shuffled(structuredClone(items), draw), { size: count });
      const report = seed === 1 ? check(make) : await checkAsync(() => asAsync(make()));
      expect(failures(report)).toEqual([]);
      expect(report.kind).toBe('collection');
    }
  });

  test('a length that means something else, once that is said', () => {
    const vector = () => passesOver(() => [3, 4], { length: 5 });
    expect(failures(check(vector))).toEqual(['collection.size']);
    expect(failures(check(vector, { as: 'reiterable' }))).toEqual([]);
  });

  test('one collection, given each time and mutated', () => {
    const songs = [...SONGS];
    const mutate = { append: () => songs.push(`encore ${songs.length}`) };
    expect(failures(check(() => songs, { policy: 'positional', mutate }))).toEqual([]);
  });
});
