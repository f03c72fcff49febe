import { aliasesOf } from '../../content/catalogue.ts';
import { proseOf } from '../../content/export.ts';
import { moduleIn, parseFence } from '../../content/fence.ts';
import { elementsOf, lineOf, nodesOf, parseBlocks } from '../../content/markdown.ts';
import type { Problem } from '../../content/problem.ts';
import type { Project } from '../project.ts';

const REMEDY = 'Move the code into a spec test, and show it with an empty fence.';

const BLOCKS = ['pre', 'xmp', 'listing', 'textarea', 'CodeBlock', 'Example', 'Signature'];

/** Whether some Markdown has fenced or indented code, raw HTML or a Python prompt. */
function holdsCode(markdown: unknown): boolean {
  if (typeof markdown !== 'string') return false;
  const blocks = parseBlocks(markdown).flatMap((node) => nodesOf(node, 'code', 'html'));
  return blocks.length > 0 || /^\s*>>> /m.test(markdown);
}

/** Rule 1: a page holds no code, and each fence names a region of a spec test. */
export function* fences({ pages, api }: Project): Iterable<Problem> {
  for (const { path: file, tree, frontMatter } of pages) {
    for (const node of nodesOf(tree, 'code')) {
      const [module, fence] = [moduleIn(node), parseFence(node)];
      if (module && !api.some((each) => each.file === module && !each.isType)) {
        const cause = `${module} defines no exported function or class, so no shown test runs it.`;
        yield { file, line: lineOf(node), cause };
      } else if (!module && 'cause' in fence) {
        yield { file, line: lineOf(node), cause: fence.cause };
      }
    }
    for (const node of elementsOf(tree, ...BLOCKS)) {
      yield { file, line: lineOf(node), cause: `<${node.name}> shows untested code. ${REMEDY}` };
    }
    for (const node of nodesOf(tree, 'mdxjsEsm', 'mdxFlowExpression', 'mdxTextExpression')) {
      const line = lineOf(node);
      if (/@theme(-\w+)?\/CodeBlock|<pre\b/.test(node.value)) {
        yield { file, line, cause: `this script shows untested code. ${REMEDY}` };
      } else if (/(from|import|require)[\s(]*['"`][^'"`]*\.mdx?['"`?]/i.test(node.value)) {
        const cause = 'this imports Markdown, whose code nothing checks. Write it on the page.';
        yield { file, line, cause };
      }
    }
    const notes = aliasesOf(frontMatter).map(({ note }) => note);
    if ([frontMatter.definition, frontMatter.answer, ...notes].some(holdsCode)) {
      yield { file, line: 1, cause: `the front matter holds a code block or HTML. ${REMEDY}` };
    }
  }

  for (const exported of api) {
    const { id, file, line, members } = exported;
    const tags = [exported, ...members].flatMap((each) => each.tags);
    if (proseOf(exported).some(holdsCode) || tags.some(({ tag }) => tag === 'example')) {
      const cause = `the doc comment of ${id} holds a code block or HTML. ${REMEDY}`;
      yield { file, line, cause };
    }
  }
}
