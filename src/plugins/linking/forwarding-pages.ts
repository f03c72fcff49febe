import { posix } from 'node:path';
import { canonical, cardPath, clausePermalink, clauseRoute, termRoute } from '../addresses.ts';
import type { Catalogue } from '../content/catalogue.ts';
import type { Quotation } from '../content/markdown.ts';
import { absoluteUrl, localUrl, type Host } from './host.ts';
import { escapeHtml, plainPage } from './html.ts';

interface Forward {
  route: string;
  target: string;
  title: string;
  statement: Quotation;
  card: string;
}

function page(host: Host, { route, target, title, statement, card }: Forward): string {
  const tags = {
    'og:type': 'article',
    'og:site_name': host.title,
    'og:title': title,
    'og:description': statement.text,
    'og:url': absoluteUrl(host, canonical(route)),
    'og:image': absoluteUrl(host, card),
  };
  const link = escapeHtml(localUrl(host, target));
  const [path, anchor] = localUrl(host, target).split('#');
  const hash = anchor ? JSON.stringify(`#${anchor}`) : 'location.hash';
  // A script forwards the reader, with any `?lang=`. Some preview crawlers follow a refresh tag
  // or a canonical link to the chapter's own preview, so only a reader without scripts gets one.
  const head = [
    ...Object.entries(tags).map(
      ([name, value]) => `<meta property="${name}" content="${escapeHtml(value)}">`,
    ),
    `<meta name="description" content="${escapeHtml(statement.text)}">`,
    '<meta name="twitter:card" content="summary_large_image">',
    `<script>location.replace(${JSON.stringify(path)} + location.search + ${hash})</script>`,
    `<noscript><meta http-equiv="refresh" content="0; url=${link}"></noscript>`,
  ];
  return plainPage(
    title,
    head.join('\n'),
    `<p>${statement.html}</p>\n<p><a href="${link}">Read it in full</a></p>`,
  );
}

/** A page for each clause and alias: it holds the preview, and sends a reader on. */
export function forwardingPages({ terms, clauses }: Catalogue, host: Host): [string, string][] {
  const forwards: Forward[] = [
    ...clauses.map(({ id, rule }) => ({
      route: clausePermalink(id),
      target: canonical(clauseRoute(id)),
      title: id,
      statement: rule,
      card: cardPath(clausePermalink(id)),
    })),
    ...terms.flatMap(({ slug, title, definition, aliases }) =>
      aliases.map(({ name, relation }) => ({
        route: termRoute(name),
        target: canonical(termRoute(slug)),
        title: `${name}: ${relation === 'synonym' ? 'another' : 'a misleading'} name for ${title}`,
        statement: definition,
        card: cardPath(termRoute(slug)),
      })),
    ),
  ];
  return forwards.map((forward) => [posix.join(forward.route, 'index.html'), page(host, forward)]);
}
