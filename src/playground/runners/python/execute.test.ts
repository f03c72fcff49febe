import { describe, expect, test } from 'vitest';
import { python } from '../../../../spec-tests/pyodide.ts';
import { execute, installRunner } from './execute.ts';

async function run(code: string) {
  const pyodide = await python();
  installRunner(pyodide);
  return execute(pyodide, code, pyodide.toPy({ __name__: '__main__' }));
}

describe('running Python', () => {
  test('each assert that holds is counted, and a caught failure is not', async () => {
    const code = 'for n in 1, 2: assert n\ntry: assert 0\nexcept AssertionError: pass';
    expect(await run(code)).toEqual({ passed: 2, problems: [] });
  });

  test.each([
    ['assert [1] == [2]', '[2]', '[1]'],
    ['assert [] is None', 'None (the same object)', '[]'],
    ['assert 1 != 1', 'anything but 1', '1'],
    ['assert 3 in (1, 2)', 'something in (1, 2)', '3'],
    ['assert (3 ==\n    4)', '4', '3'],
    ['assert 3 < 2', '< 2', '3'],
    ['assert not "a"', 'a false value', "'a'"],
    ['assert 1 < 3 < 2', 'a true value', 'False'],
  ])('%s shows both values', async (code, expected, actual) => {
    expect((await run(`\n${code}`)).problems).toEqual([
      { assertion: true, message: '', line: 2, expected, actual },
    ]);
  });

  test('an assert evaluates each operand once, in order, and its message only on failure', async () => {
    const code = `steps = iter([1, 2, 3])
assert next(steps) < next(steps), next(steps)
assert list(steps) == [3]`;
    expect(await run(code)).toEqual({ passed: 2, problems: [] });
  });

  test('an assert keeps no operand alive', async () => {
    const code = `import weakref
songs = {1}
watch = weakref.ref(songs)
assert songs == {1}
del songs
assert watch() is None`;
    expect(await run(code)).toEqual({ passed: 2, problems: [] });
  });

  test('the values of a caught failure are not shown for a later error', async () => {
    const code = 'try: assert 1 == 2\nexcept AssertionError: pass\nraise AssertionError("mine")';
    expect((await run(code)).problems).toEqual([
      { assertion: true, line: 3, message: 'AssertionError: mine' },
    ]);
  });

  test('code from the body of a test may use nonlocal and await', async () => {
    const code = `count = 0
async def bump():
    nonlocal count
    count += 1
await bump()
assert count == 1
assert count == 2`;
    expect(await run(code)).toMatchObject({ passed: 1, problems: [{ line: 7, actual: '1' }] });
  });

  test.each([
    ['\nsongs = (', "SyntaxError: '(' was never closed"],
    ['def first(songs):\n    return songs[0]\nfirst([])', 'IndexError: list index out of range'],
    ['\nnext(iter([]))', 'StopIteration'],
    ['import sys\nsys.exit(2)', 'SystemExit: 2'],
    ['def make_subject():\n    raise OSError("gone")', 'OSError: gone'],
  ])('an error has its line: %s', async (code, message) => {
    expect(await run(code)).toEqual({
      passed: 0,
      problems: [{ assertion: false, line: 2, message }],
    });
  });

  test('a failed assert still leaves a report, and a bad option is named', async () => {
    const subject = 'make_subject = lambda: [1, 2]\n';
    expect((await run(`${subject}assert False`)).report?.kind).toBe('sequence');
    const { problems } = await run(`${subject}check_options = {"as": "heap"}`);
    expect(problems[0].message).toContain('heap');
  });
});
