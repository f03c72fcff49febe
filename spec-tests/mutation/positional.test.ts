import { describe, expect, test } from 'vitest';
import { List } from 'reiterable';
import { check } from 'reiterable/check';
import { breaks, keeps } from '../binding/judge.ts';
import { under, walkedBy } from './policy.ts';

describe('mutation.positional', () => {
  test('a pass over an array sees an append, and skips an item after a removal', () => {
    // #region example
    const jobs = ['lint', 'build', 'test'];
    const pass = jobs.values();
    expect(pass.next().value).toBe('lint');

    jobs.push('deploy');
    jobs.shift();
    expect([...pass]).toEqual(['test', 'deploy']);
    // #endregion
    keeps(check(() => [...jobs], under('positional')));
  });

  test('a pass that reads the length once runs off the end', () => {
    // #region counterexample
    function* walk<T>(items: T[]) {
      for (let i = 0, { length } = items; i < length; i++) yield items[i];
    }
    const jobs = ['lint', 'build', 'test'];
    const pass = walk(jobs);
    pass.next();

    jobs.pop();
    expect([...pass]).toEqual(['build', undefined]);
    // #endregion
    breaks(check(() => walkedBy(walk), under('positional')));
  });

  test('an insertion behind the pass repeats an item', () => {
    const jobs = ['lint', 'build'];
    const pass = jobs.values();
    pass.next();
    jobs.unshift('install');
    expect([...pass]).toEqual(['lint', 'build']);
  });

  test('a pass that has ended sees no append', () => {
    const jobs = new List(['lint'], { policy: 'positional' });
    const pass = jobs[Symbol.iterator]();
    expect([...pass]).toEqual(['lint']);
    jobs.push('build');
    expect(pass.next().done).toBe(true);
  });

  test('forEach stops at the length that the array had at the call', () => {
    const jobs = ['lint', 'build'];
    const seen: string[] = [];
    jobs.forEach((job) => {
      seen.push(job);
      jobs.pop();
      jobs.push('test', 'deploy');
    });
    expect(seen).toEqual(['lint', 'test']);
  });
});
