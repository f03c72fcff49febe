import Slugger from 'github-slugger';
import type { Nodes, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import type { Alias } from '../plugins/content/catalogue.ts';
import { looksLikeClauseId } from '../plugins/content/clause.ts';
import { attributeOf, nodesOf, quote } from '../plugins/content/markdown.ts';
import type { Page } from '../plugins/content/page.ts';
import type { Site } from '../plugins/content/site.ts';
import { apiEntries } from '../plugins/remark/api-entries.ts';
import { languages } from '../plugins/remark/languages.ts';
import type { Entry } from './build-index.ts';
import { importedText } from './imported-text.ts';

const SUMMARY_LENGTH = 150;

/** Where a hit is said to be, and how much it weighs, by the first part of its address. */
const PARTS: Record<string, { place: string; weight: number }> = {
  questions: { place: 'Question', weight: 1.3 },
  glossary: { place: 'Glossary', weight: 1.1 },
  errors: { place: 'Errors', weight: 0.8 },
  spec: { place: 'Specification', weight: 0.7 },
  reference: { place: 'Library', weight: 0.7 },
};

type Body = Pick<Entry, 'text' | 'code' | 'typescript' | 'python'>;

/** The words of some nodes, with those that stand in a language's tab kept apart. */
function bodyOf(nodes: Nodes[], imported: (node: Nodes) => string): Body {
  const body = { text: '', code: '', typescript: '', python: '' };
  function read(node: Nodes, tab?: 'typescript' | 'python'): void {
    if (node.type === 'text' || node.type === 'inlineCode') body[tab ?? 'text'] += ` ${node.value}`;
    else body[tab ?? (node.type === 'code' ? 'code' : 'text')] += ` ${imported(node)}`;
    const isTab = node.type === 'mdxJsxFlowElement' && node.name === 'TabItem';
    const inner = isTab ? (attributeOf(node, 'value') as typeof tab) : tab;
    if ('children' in node) for (const child of node.children) read(child, inner);
  }
  for (const node of nodes) read(node);
  return body;
}

function summaryOf(text: string): string {
  const line = text.replace(/\s+/g, ' ').trim();
  return line.length > SUMMARY_LENGTH
    ? `${line.slice(0, line.lastIndexOf(' ', SUMMARY_LENGTH))} …`
    : line;
}

/** A term, a question or an export is one entry. Any other page has one more for each heading. */
function entriesOfPage(root: string, page: Page): Entry[] {
  const { title, definition, answer, description, keywords, aliases } = page.frontMatter;
  const tree = structuredClone(page.tree);
  languages()(tree);
  apiEntries({ root })(tree);

  const isWhole = Boolean(definition ?? answer ?? page.frontMatter.export);
  const sections: RootContent[][] = [[]];
  for (const node of tree.children) {
    if (node.type === 'heading' && !isWhole) sections.push([]);
    sections.at(-1)!.push(node);
  }

  const { place, weight } = PARTS[page.route.split('/')[1]] ?? { place: 'Guide', weight: 0.55 };
  const imported = importedText(root, page);
  const opening = (nodes: RootContent[]): string =>
    toString(nodesOf({ type: 'root', children: nodes }, 'paragraph')[0]);
  const entry = (nodes: RootContent[], lead: string) => ({
    lead,
    summary: summaryOf(lead),
    ...bodyOf(nodes, imported),
  });

  const [top, ...rest] = sections;
  const statement = definition ?? answer ?? description;
  const slugger = new Slugger();
  return [
    {
      ...entry(top, statement ? quote(String(statement)).text : opening(top)),
      route: page.route,
      title: String(title),
      keywords: [keywords ?? [], [aliases ?? []].flat().map((alias) => (alias as Alias)?.name)]
        .flat()
        .join('\n'),
      message: '',
      place,
      weight,
    },
    ...rest.map(([heading, ...nodes]) => {
      const [, name, id] = /^(.*?)\s*(?:\/\*\s*#(\S+)\s*\*\/)?$/s.exec(toString(heading))!;
      return {
        ...entry(nodes, opening(nodes)),
        route: `${page.route}#${id ?? (looksLikeClauseId(name) ? name : slugger.slug(name))}`,
        title: name,
        keywords: '',
        message: page.route === '/errors' ? name : '',
        place: String(title),
        weight: weight * 0.8,
      };
    }),
  ];
}

/** All that can be found. It comes from the pages' source, so the dev server has it too. */
export function entriesOf({ root, pages }: Site): Entry[] {
  return pages.flatMap((page) => entriesOfPage(root, page));
}
