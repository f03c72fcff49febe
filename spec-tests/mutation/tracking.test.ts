import { describe, expect, test } from 'vitest';
import { List } from 'reiterable';
import { check } from 'reiterable/check';
import { breaks, keeps } from '../binding/judge.ts';

describe('mutation.tracking', () => {
  test('a pass over a set skips nothing, and sees a re-added item again', () => {
    // #region example
    const jobs = new Set(['lint', 'build', 'test']);
    const pass = jobs.values();
    expect(pass.next().value).toBe('lint');

    jobs.delete('lint');
    jobs.add('lint');
    expect([...pass]).toEqual(['build', 'test', 'lint']);
    // #endregion
    const mutate = {
      append: (set: Set<string>) => set.add('deploy'),
      remove: (set: Set<string>) => set.delete('build'),
    };
    keeps(check(() => new Set(jobs), { policy: 'tracking', mutate }));
  });

  test('a linked list that clears the link of a removed node ends the pass', () => {
    // #region counterexample
    type Link = { job: string; next?: Link };
    let head: Link = { job: 'lint', next: { job: 'build' } };
    function* walk(head: Link) {
      for (let at: Link | undefined = head; at; at = at.next) yield at.job;
    }
    const pass = walk(head);
    expect(pass.next().value).toBe('lint');

    const removed = head;
    head = removed.next!;
    removed.next = undefined;
    expect([...pass]).toEqual([]);
    expect([...walk(head)]).toEqual(['build']); // It is still in the list.
    // #endregion
    const make = () => ({
      head: {
        job: 'lint',
        next: { job: 'build', next: { job: 'test' } },
      } as Link,
      [Symbol.iterator]() {
        return walk(this.head);
      },
    });
    function remove(list: { head: Link }) {
      const removed = list.head;
      list.head = removed.next!;
      removed.next = undefined;
    }
    breaks(check(make, { policy: 'tracking', mutate: { remove } }));
  });

  test('the replacement of a span that holds the next item is visited', () => {
    const jobs = new List(['lint', 'build', 'test'], { policy: 'tracking' });
    const pass = jobs[Symbol.iterator]();
    pass.next();
    jobs.splice(0, 2, 'make');
    expect([...pass]).toEqual(['make', 'test']);
  });

  test('an item that is removed ahead of the pass is not given', () => {
    const jobs = new Set(['lint', 'build', 'test']);
    const pass = jobs.values();
    pass.next();
    jobs.delete('build');
    expect([...pass]).toEqual(['test']);
  });

  test('a pass that has ended sees no insertion', () => {
    const jobs = new List(['lint'], { policy: 'tracking' });
    const pass = jobs[Symbol.iterator]();
    expect([...pass]).toEqual(['lint']);
    jobs.push('build');
    expect(pass.next().done).toBe(true);
  });

  test('a loop that re-adds each item to a set does not end', () => {
    const jobs = new Set(['lint']);
    let rounds = 0;
    for (const job of jobs) {
      if (++rounds === 1000) break;
      jobs.delete(job);
      jobs.add(job);
    }
    expect(rounds).toBe(1000);
  });
});
