import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { exportRoutes } from '../content/entries.ts';
import { isClauseMention, parseUrl } from '../content/links.ts';
import { listChapters } from '../content/site.ts';
import { element, type Options } from './element.ts';

/** Turns `term:` and `api:` links, and clause ids in inline code, into links on the site. */
export function mentions({ root }: Options) {
  return (tree: Root): void => {
    const chapters = listChapters(root);
    const routeOfExport = exportRoutes(root);
    visit(tree, (node, index, parent) => {
      if (node.type === 'heading') return 'skip';
      if (node.type === 'inlineCode' && isClauseMention(node.value, chapters)) {
        parent!.children[index!] = element(
          'ClauseLink',
          { id: node.value },
          [],
          'mdxJsxTextElement',
        );
        return 'skip';
      }
      if (node.type !== 'link') return;
      const { kind, target } = parseUrl(node.url);
      if (kind === 'term') {
        parent!.children[index!] = element(
          'TermLink',
          { term: target },
          node.children,
          'mdxJsxTextElement',
        );
      } else if (kind === 'api') {
        node.url = routeOfExport(target, target.startsWith('python/') ? '?lang=python' : '');
      }
      return 'skip';
    });
  };
}
