import { expect, test } from 'vitest';
import { catalogueOf } from './content/catalogue.ts';
import { readPage } from './content/page.ts';
import { readSite } from './content/site.ts';
import { frontMatterParser } from './front-matter.ts';
import { SOUND, TERM, writeFixture } from './testing/fixture.ts';

test.each([
  ['aliases: [caret]', 'gives each alias a name-like-this'],
  ['aliases: caret', 'gives each alias a name-like-this'],
  ['aliases: [{ name: caret, relation: synonym, note: 5 }]', 'gives each alias a name-like-this'],
  ['keywords: 5', 'gives its keywords as a list'],
])("the dev server gives the guard's message for %s", async (line, fault) => {
  const root = writeFixture({ ...SOUND, [TERM]: `---\ndefinition: It steps.\n${line}\n---\n` });
  const page = {
    filePath: `${root}/${TERM}`,
    fileContent: '',
    defaultParseFrontMatter: () => readPage(root, TERM),
  };
  await expect(frontMatterParser(root)(page)).rejects.toThrow(
    `${TERM}:1: the front matter ${fault}`,
  );
  expect(catalogueOf(readSite(root)).terms[0].aliases).toEqual([]);
});
