import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export type Files = Record<string, string>;

export const CHAPTER = 'docs/spec/iterator.md';
export const TERM = 'docs/glossary/iterator.md';
export const TS = 'spec-tests/iterator/self.test.ts';
export const PY = 'spec-tests/iterator/self.test.py';
export const LAWS = [{ clause: 'iterator.self', level: 'must' }];

export function fence(path: string, region: string): string {
  return `\`\`\`${path.endsWith('.py') ? 'python' : 'ts'} file=<rootDir>/${path}#${region}\n\`\`\`\n`;
}

/** The smallest project that has one of everything, and no drift. */
export const SOUND: Files = {
  'published.txt': `/glossary/iterator
/spec/iterator#iterator.self
/glossary/cursor
/glossary.json
/llms.txt
/objects.inv
/reference/first
/search
/sitemap.xml
/spec
/spec/iterator
/spec/iterator/self
`,
  'docs/spec/index.md': '---\ntitle: Reading\n---\n\nMUST and SHOULD are defined here.\n',
  [TERM]: `---
title: iterator
definition: An iterator holds a *position*, and has \`next\`.
aliases:
  - name: cursor
    relation: misleading
    note: A cursor can go back.
---

See \`iterator.self\`, [the chapter](/spec/iterator#notes) and [\`first\`](api:first).
`,
  [CHAPTER]: `---
title: Iterator
---

An introduction.

## iterator.self

> An [iterator](term:iterator) MUST give
> itself: ça va.

${fence(TS, 'example')}
${fence(PY, 'example')}
${fence(TS, 'counterexample')}
${fence(PY, 'counterexample')}
<Standing in="ECMA-262" status="conventional">By habit.</Standing>

<Standing in="Python" status="required">[By rule](https://docs.python.org/3/).</Standing>

## Notes

The end.
`,
  'docs/reference/first.md': `---\ntitle: first\n---\n\n<Api name="first" />\n\n${fence(TS, 'example')}`,
  [TS]: `import { describe, expect, test } from 'vitest';
import { first } from 'reiterable';

describe('iterator.self', () => {
  test('it gives itself', () => {
    // #region example
    for (const word of ['café 😀']) {
      expect(first([word])).toBe(word);
    }
    // #endregion
  });

  test('it gives another', () => {
    // #region counterexample
    expect([].values()).not.toBe([].values());
    // #endregion
  });
});
`,
  [PY]: `def test_gives_itself():
    """It gives itself."""
    # region example
    for word in ["café 😀"]:
        assert next(iter([word])) == word
    # endregion


def test_gives_another():
    # region counterexample
    assert iter([]) is not iter([])
    # endregion
`,
  'src/reference/index.ts': "export { first } from './first.ts';\n",
  'src/reference/first.ts': `/**
 * The first item. See {@link first}.
 *
 * @param items - Any array.
 * @cost O(1).
 */
export function first<T>(items: T[]): T {
  return items[0];
}
`,
  'src/check/laws/self.ts': "// A law.\nexport const self = { clause: 'iterator.self' };\n",
};

export const PYTHON_SOURCE = 'src/python/reiterable/_first.py';

/** `SOUND`, with a second `first` in each of `reiterable/async` and the Python package. */
export const TWINS: Files = {
  ...SOUND,
  'docs/reference/first.md': `${SOUND['docs/reference/first.md']}
## In Python

<Api name="python/first" />

${fence(PY, 'example')}
## Async

<Api name="async/first" />

${fence(TS, 'example')}`,
  'src/reference/async/index.ts': `/**
 * Its promise. See {@link first}.
 * @cost O(1).
 */
export async function first(): Promise<void> {}
`,
  'src/python/reiterable/__init__.py': 'from ._first import first\n\n__all__ = ["first"]\n',
  [PYTHON_SOURCE]: `def first(items: list[int]) -> int:
    """The first item.

    It is O(1).
    """
    return items[0]
`,
};

/** `SOUND`, or other files, with one passage of one file replaced. */
export function edited(path: string, from: string, to: string, files = SOUND): Files {
  if (!files[path].includes(from)) throw new Error(`${path} has no "${from}".`);
  return { ...files, [path]: files[path].replace(from, () => to) };
}

/** Writes files into a folder that is removed after the test, and gives that folder. */
export function writeFixture(files: Files): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'reiterable-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return root;
}
