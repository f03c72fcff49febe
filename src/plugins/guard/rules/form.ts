import { aliasesOf, listFault, SYMPTOMS } from '../../content/catalogue.ts';
import { attributeOf, elementsOf, lineOf, nodesOf } from '../../content/markdown.ts';
import { slugIn, type Page } from '../../content/page.ts';
import type { Problem } from '../../content/problem.ts';
import type { Project } from '../project.ts';

const NOTES = {
  Standing: { in: ['ECMA-262', 'Python'], status: ['required', 'conventional', 'not applicable'] },
  Reliance: {
    in: ['JavaScript', 'Python'],
    status: ['documented', 'implementation detail', 'unspecified'],
  },
};

function* frontMatterFaults(
  { route, frontMatter }: Page,
  takenSlugs: Set<string>,
): Iterable<string> {
  const lacks = (name: string): boolean =>
    typeof frontMatter[name] !== 'string' || !frontMatter[name];
  if (lacks('title')) yield 'needs a title.';
  if ('slug' in frontMatter || 'id' in frontMatter)
    yield "can't set slug or id: its path is its address.";
  const fault = listFault(frontMatter);
  if (fault) yield fault;
  if (slugIn('questions', route)) {
    if (lacks('answer')) yield 'needs an answer.';
    if (!Object.hasOwn(SYMPTOMS, String(frontMatter.symptom))) {
      yield `needs a symptom, one of: ${Object.keys(SYMPTOMS).join(', ')}.`;
    }
  }
  if (!slugIn('glossary', route)) return;
  if (lacks('definition')) yield 'needs a definition.';
  for (const { name } of aliasesOf(frontMatter)) {
    if (takenSlugs.has(name)) yield `has the alias "${name}", which is already a term or an alias.`;
    takenSlugs.add(name);
  }
}

/** Each page parses, has the front matter of its section, and backs "documented" with a link. */
export function* form({ pages }: Project): Iterable<Problem> {
  const takenSlugs = new Set(pages.flatMap(({ route }) => slugIn('glossary', route) ?? []));
  for (const page of pages) {
    const file = page.path;
    yield* page.problems;
    if (page.problems.length) continue;
    for (const fault of frontMatterFaults(page, takenSlugs)) {
      yield { file, line: 1, cause: `the front matter ${fault}` };
    }

    for (const [name, attributes] of Object.entries(NOTES)) {
      for (const note of elementsOf(page.tree, name)) {
        const line = lineOf(note);
        for (const [attribute, values] of Object.entries(attributes)) {
          if (values.includes(attributeOf(note, attribute) ?? '')) continue;
          yield {
            file,
            line,
            cause: `<${name}> needs "${attribute}", one of: ${values.join(', ')}.`,
          };
        }
        const status = attributeOf(note, 'status');
        const cites = nodesOf(note, 'link', 'linkReference').some(
          (link) => link.type === 'linkReference' || link.url.startsWith('https://'),
        );
        if ((status === 'documented' || status === 'required') && !cites) {
          yield { file, line, cause: `"${status}" needs a link to the passage that says so.` };
        }
      }
    }
  }
}
