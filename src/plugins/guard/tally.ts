import { onTestFinished } from 'vitest';

/** How often each assertion of a region began and held, by its offset in the file. */
export type Tally = Record<number, { begun: number; held: number }>;

declare module 'vitest' {
  interface TaskMeta {
    tallies?: Tally[];
  }
}

/** Counts for the running test. What happens after that test has ended is left out. */
export function startTally() {
  const tally: Tally = {};
  onTestFinished(({ task }) => void (task.meta.tallies ??= []).push(structuredClone(tally)));
  return {
    begin(offset: number): Tally[number] {
      const count = (tally[offset] ??= { begun: 0, held: 0 });
      count.begun++;
      return count;
    },
    hold<T>(count: Tally[number], result: T): T {
      count.held++;
      return result;
    },
  };
}
