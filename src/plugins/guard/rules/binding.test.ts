import { describe, expect, test } from 'vitest';
import { formatProblem } from '../../content/problem.ts';
import { PY, SOUND, TS, writeFixture } from '../../testing/fixture.ts';
import { readProject } from '../project.ts';
import { judged, tabled, tablesRan } from './binding.ts';

const RECORD = 'spec-tests/binding/reiterable.json';

const problems = (rule, files, run?) =>
  [...rule(readProject(writeFixture({ ...SOUND, ...files })), run)].map(formatProblem);

/** A test file with a line after its example, and one after its counterexample. */
function followed(path, ...lines) {
  const after = () => `endregion\n    ${lines.shift()}\n`;
  return { [path]: SOUND[path].replace(/endregion\n( *(keeps|breaks)\(.*\n)?/g, after) };
}

describe('a law judges each shown example', () => {
  const bound = {
    ...followed(TS, 'keeps(r);', 'breaks(r);'),
    ...followed(PY, 'keeps(r)', 'breaks(r)'),
  };

  test('so it does here', () => {
    expect(problems(judged, bound)).toEqual([]);
  });

  test.each([
    ['no call', TS, ''],
    ['a comment', TS, '// keeps(r);'],
    ['a block comment', TS, '/*\n    keeps(r);\n    */'],
    ['the wrong verdict', TS, 'breaks(r);'],
    ['a condition', TS, 'if (slow) {\n      keeps(r);\n    }'],
    ['a return first', TS, 'if (slow) return;\n    keeps(r);'],
    ['a call in the next test', TS, "\n  });\n  test('another', () => {\n    keeps(r);"],
    ['no call in Python', PY, 'pass'],
    ['a return first in Python', PY, 'if slow:\n        return\n    keeps(r)'],
  ])('%s stops the build', (_, path, line) => {
    expect(problems(judged, { ...bound, ...followed(path, line, 'breaks(r)') })).toEqual([
      expect.stringMatching(
        `^${path}:\\d+: the law for iterator.self doesn't judge region "example"`,
      ),
    ]);
  });
});

describe('a law judges each export', () => {
  test('one with no row stops the build', () => {
    expect(problems(tabled, { [RECORD]: '{ "first": ["iterator.self"] }' })).toEqual([]);
    expect(problems(tabled, { [RECORD]: '{}' })).toEqual([
      expect.stringContaining('src/reference/first.ts:7: no law judges the export first.'),
    ]);
  });

  test.each([
    [['passed', 'passed'], 0],
    [['passed', 'passed', 'skipped'], 1],
    [[], 1],
  ])('a table whose tests are %j has %i problems', (states, count) => {
    const file = RECORD.replace('.json', '.test.ts');
    const outcomes = states.map((state) => ({ file, state }));
    expect(problems(tablesRan, { [RECORD]: '{}' }, { outcomes })).toHaveLength(count);
  });
});
