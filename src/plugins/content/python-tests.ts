import type { Syntax, Test } from './syntax.ts';

/**
 * A Python file's suite: `spec-tests/iterator/stays-done.test.py` tests `iterator.stays-done`.
 * A name that starts with `_` is about no one clause, and keeps its slash.
 */
function pythonSuite(path: string): string {
  return path
    .replace(/^spec-tests\//, '')
    .replace(/\.test\.py$/, '')
    .replace(/\/(?!_)/, '.');
}

/** The ids of the exports that some code imports. */
function importedIn(code: string): string[] {
  const imports = code.matchAll(/^\s*from reiterable(?:\.check)? import (\([^)]*|[^#\n]*)/gm);
  return [...imports].flatMap(([, names]) =>
    [...names.matchAll(/(\w+)(?: as \w+)?/g)].map(([, name]) => `python/${name}`),
  );
}

/** Finds tests by indentation. That is enough, because `run.py` judges each region as it runs. */
export function readPython(path: string, text: string): Syntax {
  const lines = text.split('\n');
  const suite = pythonSuite(path);

  function testAround(line: number): Test | undefined {
    if (!/^\s/.test(lines[line - 1])) return undefined;
    const index = lines.findLastIndex((content, at) => at < line && /^[^\s#)]/.test(content));
    const name = /^(?:async )?def (test_[^\s(]+)/.exec(lines[index] ?? '')?.[1];
    if (!name) return undefined;
    const docstring = /^\s+"""(.+?)\.?(?:""")?\s*$/.exec(lines[index + 1])?.[1];
    const caption = docstring ?? name.slice('test_'.length).replaceAll('_', ' ');
    return { name, caption, line: index + 1, suite };
  }

  return {
    suites: [{ title: suite, line: 1 }],
    place(region) {
      const test = testAround(region.start);
      const uses = importedIn(lines.slice(region.start, region.end).join('\n')).sort();
      return test && test.line === testAround(region.end)?.line
        ? { test, uses, faults: [] }
        : { uses: [], faults: ['is not inside one test. Move it into a test_… function.'] };
    },
  };
}
