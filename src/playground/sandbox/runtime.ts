import type { Language } from '../language.ts';
import { download } from './download.ts';
import { openSandbox } from './frame.ts';
import { fields, readText, type Files } from './protocol.ts';

export const START_LIMIT_SECONDS = 90;

/** The fraction downloaded. At 1, the language is starting. */
type Progress = (fraction: number) => void;

interface Loading {
  files: Promise<Files>;
  fraction: number;
  watchers: Set<Progress>;
}

const loadings = new Map<Language, Loading>();

/**
 * Starts Python once, in a sandbox that runs no reader's code, and gives its memory. Each run then
 * restores that: as clean as a new interpreter, and several times quicker.
 */
function takeSnapshot(files: Files): Promise<Blob> {
  return new Promise((resolve, reject) => {
    const settle = (message: unknown) => {
      clearTimeout(timer);
      close();
      const { snapshot, reason } = fields(message);
      if (snapshot instanceof ArrayBuffer) resolve(new Blob([snapshot]));
      else reject(new Error(readText(reason)));
    };
    const reason = `no answer in ${START_LIMIT_SECONDS} seconds`;
    const timer = setTimeout(settle, START_LIMIT_SECONDS * 1000, { reason });
    const close = openSandbox(files['worker.js'], { type: 'prepare', files }, settle);
  });
}

async function load(folder: string, language: Language, progress: Progress): Promise<Files> {
  const files = await download(folder, language, progress);
  return language === 'python' ? { ...files, snapshot: await takeSnapshot(files) } : files;
}

/** The files that a run needs. They load once for all editors; after a failure, afresh. */
export async function loadRuntime(
  folder: string,
  language: Language,
  progress: Progress,
): Promise<Files> {
  let loading = loadings.get(language);
  if (!loading) {
    const begun: Loading = {
      fraction: 0,
      watchers: new Set(),
      files: load(folder, language, (fraction) => {
        begun.fraction = fraction;
        for (const watcher of begun.watchers) watcher(fraction);
      }),
    };
    begun.files.catch(() => loadings.delete(language));
    loadings.set(language, (loading = begun));
  }
  progress(loading.fraction);
  loading.watchers.add(progress);
  try {
    return await loading.files;
  } finally {
    loading.watchers.delete(progress);
  }
}
