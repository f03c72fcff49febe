import { existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { MODULES, type DocComment, type Export } from './export.ts';
import { listFiles } from './files.ts';
import { readPythonExports } from './python-api.ts';
import { languageOf } from './regions.ts';
import { typeScriptReader } from './typescript-api.ts';

/** Every export of both packages, read from their source. */
export function readApi(root: string): Export[] {
  const modules = Object.entries(MODULES).filter(([, { path }]) => existsSync(join(root, path)));
  const readTypeScriptExports = typeScriptReader(
    root,
    modules.map(([, { path }]) => path).filter((path) => languageOf(path) === 'ts'),
  );
  return modules.flatMap(([module, { path, prefix }]) => {
    const language = languageOf(path);
    const found =
      language === 'ts' ? readTypeScriptExports(path, prefix) : readPythonExports(root, path);
    return found.map((each) => ({ ...each, id: prefix + each.name, module, language }));
  });
}

let last: { stamp: string; api: Export[] } | undefined;

/** As {@link readApi}, which runs again only when a source file has changed. */
export function currentApi(root: string): Export[] {
  const stamp = Object.values(MODULES)
    .flatMap(({ path }) => listFiles(root, dirname(path), /\.(ts|py)$/))
    .map((path) => `${join(root, path)} ${statSync(join(root, path)).mtimeMs}`)
    .join();
  if (last?.stamp !== stamp) last = { stamp, api: readApi(root) };
  return last.api;
}

/** The first sentence of an export's doc comment, as Markdown. */
export function firstSentence({ summary }: DocComment): string {
  return summary.split(/(?<=\.)\s+(?=[A-Z`[])|\n\n/)[0];
}
