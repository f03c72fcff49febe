import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { formatProblem } from '../content/problem.ts';
import { fence, PY, SOUND, writeFixture } from '../testing/fixture.ts';
import { readProject } from './project.ts';
import { passed } from './rules/tested.ts';

const FILE = 'spec-tests/ways.test.ts';

/** Ways to write a test. Each takes five lines of the file, from line 2, with a region on its second. */
const WAYS = {
  passes: ['test', 'expect(1).toBe(1);'],
  skipped: ['test.skip', 'expect(1).toBe(1);'],
  conditional: ['test.skipIf(true)', 'expect(1).toBe(1);'],
  todo: ['test.todo', 'expect(1).toBe(1);'],
  fails: ['test.fails', 'expect(1).toBe(2);'],
  wrong: ['test', 'expect(1).toBe(2);'],
  silent: ['test', '[].forEach(() => expect(1).toBe(1));'],
  unregistered: ['if (false) test', 'expect(1).toBe(1);'],
  each: ['test.each([1, 2])', 'expect(1).toBe(1);'],
  idleLoop: ['test', 'expect(1).toBe(1); for (const a of []) expect(a).toBe(1);'],
  idleCatch: ['test', 'expect(1).toBe(1); try {} catch (error) { expect(error).toBe(1); }'],
  idleOperand: ['test', 'expect(1).toBe(1) || expect(1).toBe(2);'],
  late: ['test', 'expect(1).toBe(1); setTimeout(() => expect(1).toBe(1), 50);'],
  swallowed: ['test', 'for (const a of [1, 2]) try { expect(a).toBe(1); } catch {}'],
  inverted: ['test', 'expect(() => expect(1).toBe(2)).toThrow();'],
  rejected: ['test', 'await (async () => expect(1).toBe(2))().catch(() => {});'],
  asserter: [
    'test',
    'expect(1).toBe(1); const assertOdd = () => { throw 1; }; try { assertOdd(); } catch {}',
  ],
  looksAtError: [
    'test',
    'const assertOdd = () => { throw 1; }; try { assertOdd(); } catch (e) { expect(e).toBe(1); }',
  ],
};

test('rule 3: only a test that ran, asserted and passed may be shown', () => {
  const ways = Object.entries(WAYS);
  const tests = ways.map(
    ([name, [call, body]]) =>
      `${call}('${name}', async () => {\n// #region ${name}\n${body}\n// #endregion\n});\n`,
  );
  const root = writeFixture({
    'package.json': '{ "type": "module" }',
    'docs/page.md': ways.map(([name]) => fence(FILE, name)).join(''),
    [FILE]: `import { expect, test } from 'vitest';\n${tests.join('')}`,
    'spec-tests/unloadable.test.ts': "\nthrow new Error('no such luck');",
    'spec-tests/unawaited.test.ts': `import { expect, test } from 'vitest';
      test('unawaited', async () => {
        expect(Promise.resolve(1)).resolves.toBe(2);
        await new Promise((resolve) => setTimeout(resolve, 5));
      });`,
  });
  symlinkSync(resolve('node_modules'), join(root, 'node_modules'), 'junction');
  const script = `import { runSpecTests } from '${pathToFileURL('src/plugins/guard/test-run.ts')}';
    console.log(JSON.stringify(await runSpecTests(process.cwd())));
    process.exit(0);`;
  const output = execFileSync(
    process.execPath,
    ['--import', 'tsx', '--input-type=module', '-e', script],
    { cwd: root },
  );

  const problems = [...passed(readProject(root), JSON.parse(String(output)))].map(formatProblem);
  expect(problems).toEqual(
    [
      /^spec-tests\/unloadable.test.ts:2: this file's tests can't run: no such luck/,
      /^spec-tests\/unawaited.test.ts:2: a test left an unhandled error: expected 1 to be 2/,
      /^spec-tests\/ways.test.ts:29: the test "wrong" failed.*\nexpected 1 to be 2/,
      /^spec-tests\/ways.test.ts:32: the test "silent" failed.*\n.*assertion/,
      /^spec-tests\/ways.test.ts:8: region "skipped" is shown at docs\/page.md:3, .* was skipped/,
      /^spec-tests\/ways.test.ts:13: region "conditional" .* was skipped/,
      /^spec-tests\/ways.test.ts:18: region "todo" .* is marked todo/,
      /^spec-tests\/ways.test.ts:23: region "fails" .* is marked as one that fails/,
      /^spec-tests\/ways.test.ts:38: region "unregistered" .* never ran/,
      /^spec-tests\/ways.test.ts:49: this assertion of region "idleLoop" never ran/,
      /"idleCatch" never ran/,
      /"idleOperand" never ran/,
      /"late" never ran/,
      /^spec-tests\/ways.test.ts:69: this assertion of region "swallowed" didn't hold/,
      /"inverted" didn't hold/,
      /"rejected" didn't hold/,
      /"asserter" didn't hold/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test('rule 3: a Python test that failed or never ran may not be shown', () => {
  const outcomes = [
    { file: PY, name: 'test_gives_itself', state: 'failed', line: 5, message: 'No.' },
  ];
  const problems = [...passed(readProject(writeFixture(SOUND)), { outcomes, errors: [] })];
  expect(problems.filter(({ file }) => file === PY).map(formatProblem)).toEqual([
    expect.stringContaining(`${PY}:5: the test "test_gives_itself" failed`),
    expect.stringMatching(/py:10: region "counterexample" .* never ran/),
  ]);
});
