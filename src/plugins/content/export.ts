import type { Language } from './regions.ts';

/** A doc comment or a docstring, as Markdown in which each `{@link}` is an `api:` link. */
export interface DocComment {
  summary: string;
  tags: { tag: string; name?: string; text: string }[];
}

/** What a source file says about a name. */
export interface Declaration extends DocComment {
  name: string;
  /** Whether it only describes values, so that there is no call to show. */
  isType: boolean;
  signature: string;
  members: (DocComment & { name: string })[];
  file: string;
  line: number;
}

export interface Export extends Declaration {
  /** What pages call it: its name after its module's prefix. */
  id: string;
  /** A key of {@link MODULES}. */
  module: string;
  language: Language;
}

/** The entry points of both packages. Modules that share names have different prefixes. */
export const MODULES: Record<string, { path: string; prefix: string }> = {
  reiterable: { path: 'src/reference/index.ts', prefix: '' },
  'reiterable/check': { path: 'src/check/index.ts', prefix: '' },
  'reiterable/async': { path: 'src/reference/async/index.ts', prefix: 'async/' },
  'reiterable/eslint': { path: 'src/eslint/index.ts', prefix: 'eslint/' },
  'python:reiterable': { path: 'src/python/reiterable/__init__.py', prefix: 'python/' },
  'python:reiterable.check': { path: 'src/python/reiterable/check/__init__.py', prefix: 'python/' },
};

/** The doc comments of an export and its members, piece by piece. */
export function proseOf(declaration: Declaration): string[] {
  return [declaration, ...declaration.members].flatMap(({ summary, tags }) => [
    summary,
    ...tags.map(({ text }) => text),
  ]);
}
