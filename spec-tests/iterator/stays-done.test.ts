import { describe, expect, test } from 'vitest';
import { check } from 'reiterable/check';
import { breaks, keeps } from '../binding/judge.ts';

describe('iterator.stays-done', () => {
  test('an array iterator ignores what is appended after its end', () => {
    // #region example
    const jobs = ['build'];
    const pass = jobs.values();
    expect([...pass]).toEqual(['build']);

    jobs.push('deploy');
    expect(pass.next().done).toBe(true);
    // #endregion
    keeps(
      check(() => jobs.values(), {
        mutate: { append: () => jobs.push('test') },
      }),
    );
  });

  test('it rewinds at its end, so the batches never run out', () => {
    // #region counterexample
    const jobs = ['lint', 'test', 'build'];
    const pass = {
      index: 0,
      next() {
        if (this.index < 3) return { done: false, value: jobs[this.index++] };
        this.index = 0; // ready for the next loop
        return { done: true, value: undefined };
      },
    };
    const batch = () => [pass.next().value, pass.next().value];

    expect(batch()).toEqual(['lint', 'test']);
    expect(batch()).toEqual(['build', undefined]);
    expect(batch()).toEqual(['lint', 'test']); // and so on for ever
    // #endregion
    breaks(check(() => ({ ...pass, index: 0 })));
  });

  test('Set and Map iterators stay done', () => {
    const tags = new Set<string>();
    const stock = new Map<string, number>();
    const passes = [tags.values(), stock.keys()];
    expect(passes.map((pass) => pass.next().done)).toEqual([true, true]);

    tags.add('new');
    stock.set('tea', 1);
    expect(passes.map((pass) => pass.next().done)).toEqual([true, true]);
  });

  test('a generator stays done', () => {
    const jobs: string[] = [];
    const pass = (function* () {
      yield* jobs;
    })();
    expect(pass.next().done).toBe(true);

    jobs.push('build');
    expect(pass.next().done).toBe(true);
  });

  test('URLSearchParams, Headers and FormData iterators resume', () => {
    for (const fields of [
      new URLSearchParams(),
      new Headers(),
      new FormData(),
    ]) {
      const pass = fields.keys();
      expect(pass.next().done).toBe(true);

      fields.append('page', '2');
      expect(pass.next()).toEqual({ done: false, value: 'page' });
    }
  });

  test("before Node 25, a typed array's iterator resumes if it grows", () => {
    const buffer = new ArrayBuffer(0, { maxByteLength: 1 });
    const pass = new Uint8Array(buffer).values();
    expect(pass.next().done).toBe(true);

    buffer.resize(1);
    expect(pass.next().done).toBe(parseInt(process.versions.node) >= 25);
  });
});
