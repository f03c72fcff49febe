import { distance } from 'fastest-levenshtein';
import { clauseRoute, questionRoute, termRoute } from '../../plugins/addresses.ts';
import type { SiteData } from '../../plugins/site-data.ts';

export interface Suggestion {
  title: string;
  route: string;
  html?: string;
}

const letters = (text: string): string => text.toLowerCase().replace(/[^a-z]/g, '');

/** From 0 for the same letters to 1 for none in common. Being a part of the other counts for much. */
function gapBetween(typed: string, name: string): number {
  const [wanted, known] = [letters(typed).slice(0, 100), letters(name)];
  const share = distance(wanted, known) / Math.max(wanted.length, known.length, 1);
  if (Math.min(wanted.length, known.length) < 3) return share;
  if (known.startsWith(wanted) || wanted.startsWith(known)) return share / 3;
  return known.includes(wanted) || wanted.includes(known) ? share / 2 : share;
}

/** Up to three of the site's pages and clauses that a path resembles, the nearest first. */
export function nearest(path: string, routes: string[], data: SiteData): Suggestion[] {
  const [last = '', folder = ''] = path
    .replace(/%[0-9a-f]{2}|(\/index)?\.html$/gi, '')
    .split('/')
    .filter(Boolean)
    .reverse();

  const known = new Map<string, Suggestion & { names: string[] }>();
  const add = (route: string, title: string, names: string[], html?: string): void =>
    void known.set(route, { route, title, names, html });
  for (const route of routes.filter(Boolean)) add(route, route, route.split('/').slice(-1));
  for (const [slug, title] of Object.entries(data.questions)) {
    add(questionRoute(slug), title, [slug]);
  }
  for (const [slug, { title, aliases, definition }] of Object.entries(data.terms)) {
    add(termRoute(slug), title, [slug, ...aliases], definition);
  }
  for (const [id, rule] of Object.entries(data.rules)) {
    add(clauseRoute(id), id, [id, id.split('.')[1]], rule);
  }

  return [...known.values()]
    .map((each) => {
      // The same name can be a term, a chapter and a function. The folder tells which was meant.
      const itsFolder = each.route.split(/[/#.]/).at(-2)!;
      const gap = Math.min(...each.names.map((name) => gapBetween(last, name)));
      return { ...each, gap: gap + gapBetween(folder, itsFolder) / 10 };
    })
    .filter(({ gap }) => gap < 0.5)
    .sort((a, b) => a.gap - b.gap)
    .slice(0, 3);
}
