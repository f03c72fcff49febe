import type { Problem } from '../../content/problem.ts';
import type { Outcome, TestRun } from '../test-run.ts';
import type { Tally } from '../tally.ts';
import type { Project } from '../project.ts';

const EXCUSES: Partial<Record<Outcome['state'], string>> = {
  skipped: 'was skipped',
  todo: 'is marked todo',
  fails: 'is marked as one that fails',
};

/** Rule 3, as far as syntax shows it: a region is a part of one test that is sure to run. */
export function* placed({ testFiles }: Project): Iterable<Problem> {
  for (const { path: file, regions } of testFiles) {
    for (const { name, start, faults } of regions) {
      for (const fault of faults) yield { file, line: start, cause: `region "${name}" ${fault}` };
    }
  }
}

function assertionFault(counts: Tally[number][]): string | undefined {
  if (counts.length === 0) return 'never ran. Make it run before its test ends, or remove it.';
  if (counts.some(({ begun, held }) => held < begun)) {
    return "didn't hold: its error was swallowed, or its test didn't wait for it.";
  }
}

/** Rule 3: no spec test failed, and each assertion of each shown region ran and held. */
export function* passed({ testFiles, shown }: Project, run: TestRun): Iterable<Problem> {
  yield* run.errors;
  for (const { path: file, language, regions } of testFiles) {
    const outcomes = run.outcomes.filter((outcome) => outcome.file === file);
    for (const { name, line, state, message } of outcomes) {
      if (state !== 'failed') continue;
      yield {
        file,
        line,
        cause: `the test "${name}" failed. Mend it or the code that it calls.\n${message}`,
      };
    }
    if (run.errors.some((error) => error.file === file)) continue;

    for (const { name, start, test, assertions = [] } of regions) {
      const fence = shown.find((each) => each.path === file && each.name === name);
      if (!fence || !test) continue;
      const own = outcomes.filter((each) =>
        language === 'ts' ? each.start === test.line : each.name === test.name,
      );
      const excuse = own.length
        ? own.map(({ state }) => EXCUSES[state]).find(Boolean)
        : 'never ran';
      if (!excuse) {
        if (own.some(({ state }) => state === 'failed')) continue;
        const tallies = own.flatMap((each) => each.tallies ?? []);
        for (const { from, line } of assertions) {
          const fault = assertionFault(tallies.flatMap((tally) => tally[from] ?? []));
          if (fault) yield { file, line, cause: `this assertion of region "${name}" ${fault}` };
        }
        continue;
      }
      yield {
        file,
        line: start,
        cause:
          `region "${name}" is shown at ${fence.file}:${fence.line}, but its test ` +
          `"${test.name}" ${excuse}. Make it run and pass, or stop showing it.`,
      };
    }
  }
}
