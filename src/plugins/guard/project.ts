import { readApi } from '../content/api.ts';
import type { Export } from '../content/export.ts';
import { parseFence, type RegionName } from '../content/fence.ts';
import { lineOf, nodesOf } from '../content/markdown.ts';
import { readSite, type Site } from '../content/site.ts';
import { listTestFiles, readTestFile, type TestFile } from '../content/test-file.ts';

/** All that the rules compare: pages, tests and exports. */
export interface Project extends Site {
  testFiles: TestFile[];
  api: Export[];
  /** Each well-formed fence: the region that it names, and where the fence stands. */
  shown: (RegionName & { file: string; line: number })[];
}

export function readProject(root: string): Project {
  const site = readSite(root);
  const shown = site.pages.flatMap((page) =>
    nodesOf(page.tree, 'code').flatMap((node) => {
      const fence = parseFence(node);
      return 'cause' in fence ? [] : { ...fence, file: page.path, line: lineOf(node) };
    }),
  );
  return {
    ...site,
    testFiles: listTestFiles(root).map((path) => readTestFile(root, path)),
    api: readApi(root),
    shown,
  };
}
