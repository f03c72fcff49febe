import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vitest/config';
import { pathOf } from '../content/files.ts';
import { listTestFiles, readTestFile, type TestFile } from '../content/test-file.ts';

const TALLY = JSON.stringify(fileURLToPath(new URL('tally.ts', import.meta.url)));

/** The file with each assertion of its regions passed through a tally. No line moves. */
function withTallies({ text, regions }: TestFile): string {
  const insertions = regions.flatMap(({ start, assertions = [] }): [number, string][] => {
    if (assertions.length === 0) return [];
    const tally = `__tally${start}`;
    const marker = text.split('\n', start - 1).join('\n').length + 1;
    return [
      [marker, `const ${tally} = __startTally();`],
      ...assertions.flatMap(({ from, to }): [number, string][] => [
        [from, `${tally}.hold(${tally}.begin(${from}), `],
        [to, ')'],
      ]),
    ];
  });
  const code = insertions
    .sort(([a], [b]) => b - a)
    .reduce((code, [at, added]) => code.slice(0, at) + added + code.slice(at), text);
  return `${code}\nimport { startTally as __startTally } from ${TALLY};`;
}

/** Has Vitest report which assertions of each region ran and held. */
export function countAssertions(root: string): Plugin {
  const paths = listTestFiles(root);
  return {
    name: 'count-assertions',
    enforce: 'pre',
    transform(code, id) {
      const path = pathOf(root, id);
      if (!paths.includes(path) || !code.includes('#region')) return;
      return { code: withTallies(readTestFile(root, path)), map: null };
    },
  };
}
