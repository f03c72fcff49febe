import { deflateSync } from 'node:zlib';
import { canonical, clauseRoute, questionRoute, termRoute } from '../addresses.ts';
import type { Catalogue } from '../content/catalogue.ts';
import type { Host } from './host.ts';

/** `objects.inv`, version 2 of Sphinx's inventory: terms for `:term:`, the rest for `:ref:`. */
export function objectsInv({ terms, clauses, questions }: Catalogue, host: Host): Buffer {
  const entry = (name: string, role: string, route: string, title = '-'): string =>
    `${name} std:${role} -1 ${canonical(route).slice(1)} ${title}\n`;
  const entries = [
    ...terms.flatMap(({ slug, title, aliases }) => {
      const slugs = [slug, ...aliases.map(({ name }) => name)];
      const names = new Set([title, ...slugs, ...slugs.map((name) => name.replaceAll('-', ' '))]);
      return [...names].map((name) => entry(name, 'term', termRoute(slug)));
    }),
    ...clauses.map(({ id }) => entry(id, 'label', clauseRoute(id), id)),
    ...questions.map(({ slug, title }) => entry(slug, 'label', questionRoute(slug), title)),
  ];
  const header = [
    '# Sphinx inventory version 2',
    `# Project: ${host.title}`,
    '# Version: 1',
    '# The remainder of this file is compressed using zlib.',
  ];
  return Buffer.concat([Buffer.from(`${header.join('\n')}\n`), deflateSync(entries.join(''))]);
}
