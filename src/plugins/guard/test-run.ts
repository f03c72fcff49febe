import { join } from 'node:path';
import { Writable } from 'node:stream';
import { stripVTControlCharacters } from 'node:util';
import { startVitest, type TestCase } from 'vitest/node';
import { project, SPEC_TESTS } from '../../../vitest.config.ts';
import { pathOf } from '../content/files.ts';
import type { Problem } from '../content/problem.ts';
import { countAssertions } from './count-assertions.ts';
import type { Tally } from './tally.ts';

export interface Outcome {
  file: string;
  name: string;
  state: 'passed' | 'failed' | 'skipped' | 'todo' | 'fails';
  /** The line on which a TypeScript test starts. */
  start?: number;
  /** The line at which it failed, if that is known. */
  line: number;
  message: string;
  /** One for each time that a TypeScript test entered a region. */
  tallies?: Tally[];
}

export interface TestRun {
  outcomes: Outcome[];
  /** Failures that belong to no one test, such as a file that doesn't load. */
  errors: Problem[];
}

interface Failure {
  message?: string;
  VITEST_TEST_PATH?: string;
  VITEST_TEST_NAME?: string;
  stacks?: { file: string; line: number }[];
}

const messageOf = (error?: Failure): string => stripVTControlCharacters(error?.message ?? '');

function lineIn(moduleId: string, error?: Failure): number | undefined {
  return error?.stacks?.find(({ file }) => file === moduleId)?.line;
}

function stateOf(test: TestCase): Outcome['state'] {
  const { state } = test.result();
  if (test.options.mode === 'todo') return 'todo';
  if (test.options.fails && state === 'passed') return 'fails';
  return state === 'pending' ? 'skipped' : state;
}

function outcomeOf(test: TestCase, file: string): Outcome {
  const error = test.result().errors?.[0];
  const message = messageOf(error);
  const outcome = { name: test.name, state: stateOf(test), message, tallies: test.meta().tallies };
  // One TypeScript file runs every Python test, and ends each suite's title with its path.
  const python = /\((\S+\.test\.py)\) > /.exec(test.fullName)?.[1];
  if (python)
    return { ...outcome, file: python, line: Number(/\.test\.py:(\d+)/.exec(message)?.[1] ?? 1) };
  const start = test.location?.line;
  return { ...outcome, file, start, line: lineIn(test.module.moduleId, error) ?? start ?? 1 };
}

/** Runs the spec tests of both languages. Recorded data that is stale or missing is a failure. */
export async function runSpecTests(root: string): Promise<TestRun> {
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const vitest = await startVitest(
    'test',
    [],
    {
      root,
      config: false,
      projects: [{ ...project('spec', SPEC_TESTS), plugins: [countAssertions(root)] }],
      maxWorkers: '100%',
      run: true,
      reporters: [{}],
      update: 'none',
      allowOnly: false,
    },
    undefined,
    { stdout: nowhere },
  );
  const run: TestRun = { outcomes: [], errors: [] };
  for (const module of vitest.state.getTestModules()) {
    const file = pathOf(root, module.moduleId);
    for (const test of module.children.allTests()) run.outcomes.push(outcomeOf(test, file));
    for (const error of [module, ...module.children.allSuites()].flatMap((suite) =>
      suite.errors(),
    )) {
      const line = lineIn(module.moduleId, error) ?? 1;
      run.errors.push({ file, line, cause: `this file's tests can't run: ${messageOf(error)}` });
    }
  }
  for (const error of vitest.state.getUnhandledErrors() as Failure[]) {
    // The error of an unawaited `.resolves` has no frame in the test, which only its name tells.
    const { VITEST_TEST_PATH: path = join(root, 'spec-tests'), VITEST_TEST_NAME: name } = error;
    const file = pathOf(root, path);
    const test = run.outcomes.find((each) => each.file === file && each.name === name);
    const line = lineIn(path, error) ?? test?.start ?? 1;
    run.errors.push({ file, line, cause: `a test left an unhandled error: ${messageOf(error)}` });
  }
  return run;
}
