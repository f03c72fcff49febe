import { canonical, clausePermalink, questionRoute, termRoute } from '../addresses.ts';
import type { Catalogue } from '../content/catalogue.ts';
import type { Quotation } from '../content/markdown.ts';
import { absoluteUrl, type Host } from './host.ts';

/** `llms.txt`: every definition, rule and answer, as one Markdown list of links. */
export function llmsTxt({ terms, clauses, questions }: Catalogue, host: Host): string {
  const item = (name: string, route: string, { markdown }: Quotation): string =>
    `- [${name}](${absoluteUrl(host, canonical(route))}): ${markdown}`;
  const sections = {
    Terms: terms.map(({ slug, title, definition }) => item(title, termRoute(slug), definition)),
    Clauses: clauses.map(({ id, rule }) => item(id, clausePermalink(id), rule)),
    Questions: questions.map(({ slug, title, answer }) => item(title, questionRoute(slug), answer)),
  };
  const body = Object.entries(sections).map(
    ([title, items]) => `## ${title}\n\n${items.join('\n')}`,
  );
  return `${[`# ${host.title}`, `> ${host.tagline}`, ...body].join('\n\n')}\n`;
}
