import { createHash } from 'node:crypto';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import type { Manifest } from '../sandbox/download.ts';

const PYODIDE_FILES = [
  'pyodide.mjs',
  'pyodide.asm.mjs',
  'pyodide.asm.wasm',
  'python_stdlib.zip',
  'pyodide-lock.json',
];

async function bundleWorker(siteDir: string, runner: string): Promise<Uint8Array> {
  const { outputFiles } = await build({
    absWorkingDir: siteDir,
    entryPoints: [`src/playground/runners/${runner}/worker.ts`],
    bundle: true,
    format: 'iife',
    target: 'es2022',
    minify: true,
    // Output and error messages show the names of classes and functions.
    keepNames: true,
    loader: { '.py': 'text' },
    write: false,
  });
  return outputFiles[0].contents;
}

/** Replaces `folder` with the workers, Pyodide, and a manifest that lists them. */
export async function writeRuntime(siteDir: string, folder: string): Promise<void> {
  const pyodide = dirname(createRequire(join(siteDir, 'package.json')).resolve('pyodide'));
  const ts = { 'worker.js': await bundleWorker(siteDir, 'typescript') };
  const python: Record<string, Uint8Array> = { 'worker.js': await bundleWorker(siteDir, 'python') };
  for (const name of PYODIDE_FILES) python[name] = await readFile(join(pyodide, name));

  async function write(language: string, files: Record<string, Uint8Array>) {
    await mkdir(join(folder, language), { recursive: true });
    const entries = Object.entries(files).map(async ([name, contents]) => {
      await writeFile(join(folder, language, name), contents);
      // The query keeps a browser from mixing the files of two releases.
      const hash = createHash('sha256').update(contents).digest('hex').slice(0, 12);
      return { name, path: `${language}/${name}?${hash}`, bytes: contents.length };
    });
    return Promise.all(entries);
  }

  await rm(folder, { recursive: true, force: true });
  const manifest: Manifest = { ts: await write('ts', ts), python: await write('python', python) };
  await writeFile(join(folder, 'manifest.json'), JSON.stringify(manifest));
}
