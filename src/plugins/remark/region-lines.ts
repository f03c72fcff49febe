import { existsSync, readFileSync } from 'node:fs';
import { EOL } from 'node:os';
import { join } from 'node:path';
import type { Code, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { currentApi } from '../content/api.ts';
import { exportRoutes } from '../content/entries.ts';
import { moduleIn, parseFence, roleOf } from '../content/fence.ts';
import { lineOf, type Element } from '../content/markdown.ts';
import { formatProblem } from '../content/problem.ts';
import type { Region } from '../content/regions.ts';
import { commandFor, readTestFile, type TestFile } from '../content/test-file.ts';
import { element, signatureElement, type Options, type PageFile } from './element.ts';

declare module 'mdast' {
  interface CodeData {
    /** The component that will show this fence's code. */
    frame?: Element;
    /** The region, if it has still to be cut from the imported file. */
    uncut?: Region;
  }
}

/** Rewrites `#<region>` in each fence as the `#L<first>-L<last>` that remark-code-import reads. */
export function regionLines({ root }: Options) {
  return (tree: Root, page: PageFile): void => {
    const files = new Map<string, TestFile>();
    const routeOfExport = exportRoutes(root);

    visit(tree, 'code', (node: Code) => {
      const refuse = (cause: string): Error =>
        new Error(formatProblem({ file: page.path, line: lineOf(node), cause }));

      const module = moduleIn(node);
      const exported = module && currentApi(root).find(({ file }) => file === module);
      if (exported) {
        node.data = { frame: signatureElement(exported) };
        return;
      }

      const fence = parseFence(node);
      if ('cause' in fence) throw refuse(fence.cause);
      const { path, name } = fence;
      if (!existsSync(join(root, path))) throw refuse(`${path} is missing.`);
      const file = files.get(path) ?? readTestFile(root, path);
      files.set(path, file);
      if (file.problems.length) throw new Error(formatProblem(file.problems[0]));
      const region = file.regions.find((each) => each.name === name);
      if (!region) throw refuse(`${path} has no region "${name}".`);
      if (!region.test) throw refuse(`region "${name}" of ${path} is not inside one test.`);

      // remark-code-import splits a file at the system's line ends, so on Windows it finds just one
      // line in a file with LF. Such a file is imported whole.
      const splits =
        readFileSync(join(root, path), 'utf8').split(EOL).length === file.text.split('\n').length;
      const lines = splits ? `#L${region.start + 1}-L${region.end - 1}` : '';
      node.meta = `file=<rootDir>/${path}${lines}`;
      node.data = {
        uncut: splits ? undefined : region,
        frame: element('Example', {
          language: file.language,
          kind: roleOf(name),
          caption: region.test.caption,
          uses:
            region.uses.map((id) => `${id.split('/').pop()}=${routeOfExport(id)}`).join(' ') ||
            undefined,
          imports: region.imports,
          file: path,
          line: String(region.test.line),
          command: commandFor(file, region.test),
        }),
      };
    });
  };
}
