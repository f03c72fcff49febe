import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { parseFence } from '../../src/plugins/content/fence.ts';
import { readText } from '../../src/plugins/content/files.ts';
import { nodesOf } from '../../src/plugins/content/markdown.ts';
import { readPage } from '../../src/plugins/content/page.ts';
import { findRegions, regionCode } from '../../src/plugins/content/regions.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));

test('each message of /errors is, word for word, one that the code under it asserts', () => {
  const { tree } = readPage(root, 'docs/errors.md');
  const headings = nodesOf(tree, 'heading').filter(({ depth }) => depth === 3);
  const fences = nodesOf(tree, 'code');
  expect(fences).toHaveLength(headings.length);

  for (const [index, heading] of headings.entries()) {
    const [, type, message] = /^(\w+): (.+)/.exec(
      nodesOf(heading, 'inlineCode')[0].value,
    )!;
    const fence = parseFence(fences[index]);
    if ('cause' in fence) throw new Error(fence.cause);
    const text = readText(root, fence.path);
    const { regions } = findRegions(fence.path, text);
    const region = regions.find(({ name }) => name === fence.name)!;
    const code = regionCode(text, region, 'ts').replace(/\s+/g, ' ');

    expect(code).toMatch(new RegExp(`(except|new) ${type}\\b`));
    expect(code.replace(/\( /g, '(')).toContain(
      fence.path.endsWith('.py') ? `== "${message}"` : `('${message}'`,
    );
  }
});
