import { findMentions } from './links.ts';
import { quote, type Quotation } from './markdown.ts';
import { slugIn, type Page } from './page.ts';
import type { Site } from './site.ts';

export const CORE_TERMS = ['iterable', 'iterator', 'reiterable', 'collection', 'view'];

export const CHAPTERS = [
  'iterable',
  'iterator',
  'reiterable',
  'collection',
  'sequence',
  'view',
  'consumer',
  'mutation',
  'async',
];

/** The groups of the index of questions, by the `symptom` in a question's front matter. */
export const SYMPTOMS: Record<string, string> = {
  'items-missing': 'Items went missing',
  'changed-while-looping': 'It changed during the loop',
  'what-is-it': 'What kind of thing is this?',
  'how-do-i-ask': 'Size, order, membership, next item',
  'how-it-works': 'How loops step and stop',
  'naming-and-design': 'Which word, which design?',
};

export interface Alias {
  name: string;
  relation: 'synonym' | 'misleading';
  note: string;
}

function isAlias(value: unknown): value is Alias {
  const { name, relation, note } = Object(value);
  const hasTexts = [name, note].every((text) => text && typeof text === 'string');
  return hasTexts && /^[a-z0-9-]+$/.test(name) && ['synonym', 'misleading'].includes(relation);
}

/** The well-formed aliases of a page. {@link listFault} reports the others. */
export function aliasesOf({ aliases }: Page['frontMatter']): Alias[] {
  return Array.isArray(aliases) ? aliases.filter(isAlias) : [];
}

/** What is wrong with a page's aliases or keywords, as the end of a sentence. */
export function listFault({ aliases, keywords }: Page['frontMatter']): string | undefined {
  const isListOf = (list: unknown, isItem: (item: unknown) => boolean): boolean =>
    list == null || (Array.isArray(list) && list.every(isItem));
  if (!isListOf(aliases, isAlias)) {
    return 'gives each alias a name-like-this, a relation (synonym or misleading) and a note.';
  }
  if (!isListOf(keywords, (word) => typeof word === 'string')) {
    return 'gives its keywords as a list of strings.';
  }
}

export interface Term {
  slug: string;
  title: string;
  definition: Quotation;
  aliases: Alias[];
  /** The ids and slugs of the clauses and questions that link to it. */
  usedBy: { clauses: string[]; questions: string[] };
}

/** The facts from which indexes, hover cards, previews and exported files are derived. */
export interface Catalogue {
  terms: Term[];
  clauses: { id: string; level: string; rule: Quotation }[];
  questions: { slug: string; title: string; symptom: string; answer: Quotation }[];
}

/** Sorts what `order` lists first, in that order, and leaves the rest as it is. */
function inOrder<T>(items: T[], order: string[], key: (item: T) => string): T[] {
  const rank = (item: T): number => order.indexOf(key(item)) + 1 || order.length + 1;
  return items.toSorted((a, b) => rank(a) - rank(b));
}

export function catalogueOf(site: Site): Catalogue {
  const section = (name: string): (Page & { slug: string })[] =>
    site.pages.flatMap((page) => {
      const slug = slugIn(name, page.route);
      return slug ? { ...page, slug } : [];
    });
  const field = (page: Page, name: string): string => String(page.frontMatter[name] ?? '');
  const termsIn = (nodes: Page['tree']['children']): string[] =>
    findMentions(nodes, site.chapters).flatMap(({ kind, target }) =>
      kind === 'term' ? target : [],
    );

  const clauses = inOrder(site.clauses, CHAPTERS, ({ id }) => id.split('.')[0]);
  const questions = inOrder(section('questions'), Object.keys(SYMPTOMS), (page) =>
    field(page, 'symptom'),
  );
  const clauseTerms = clauses.map(({ id, body }) => ({
    id,
    terms: [id.split('.')[0], ...termsIn(body)],
  }));
  const questionTerms = questions.map(({ slug, tree }) => ({
    id: slug,
    terms: termsIn(tree.children),
  }));
  const using = (users: typeof clauseTerms, slug: string): string[] =>
    users.filter(({ terms }) => terms.includes(slug)).map(({ id }) => id);

  return {
    terms: inOrder(section('glossary'), CORE_TERMS, ({ slug }) => slug).map((page) => ({
      slug: page.slug,
      title: field(page, 'title'),
      definition: quote(field(page, 'definition')),
      aliases: aliasesOf(page.frontMatter),
      usedBy: {
        clauses: using(clauseTerms, page.slug),
        questions: using(questionTerms, page.slug),
      },
    })),
    clauses: clauses.map(({ id, levels, rule }) => ({ id, level: levels[0], rule })),
    questions: questions.map((page) => ({
      slug: page.slug,
      title: field(page, 'title'),
      symptom: field(page, 'symptom'),
      answer: quote(field(page, 'answer')),
    })),
  };
}
