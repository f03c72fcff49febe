import type { Language } from '../language.ts';
import type { Files } from './protocol.ts';

/** `runtime/manifest.json`, which the plugin writes. Each language has a `worker.js`. */
export type Manifest = Record<Language, { name: string; path: string; bytes: number }[]>;

async function get(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init);
  if (!response.ok) throw new Error(`${url} gave status ${response.status}`);
  return response;
}

/** Fetches the files that run `language`, reporting the fraction that has arrived. */
export async function download(
  folder: string,
  language: Language,
  progress: (fraction: number) => void,
): Promise<Files> {
  const manifest = await get(`${folder}manifest.json`, { cache: 'no-cache' });
  const entries = ((await manifest.json()) as Manifest)[language];
  // Content-Length would count compressed bytes, and a stream gives decompressed ones.
  const total = entries.reduce((sum, { bytes }) => sum + bytes, 0);
  let arrived = 0;

  const files = entries.map(async ({ name, path }) => {
    const reader = (await get(folder + path)).body!.getReader();
    const chunks = [];
    for (let step = await reader.read(); !step.done; step = await reader.read()) {
      chunks.push(step.value);
      progress(Math.min(1, (arrived += step.value.length) / total));
    }
    return [name, new Blob(chunks)] as const;
  });
  return Object.fromEntries(await Promise.all(files));
}
