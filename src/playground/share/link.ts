// The share link's fragment: `v1.<code>.<ts|py>`, where <code> is the UTF-8 text, compressed with
// zlib and written in unpadded base64url. The language comes last so that a link never ends in
// punctuation, which chat clients drop. Links of version 1 must open in every later release.
import type { Language } from '../language.ts';

export interface Shared {
  language: Language;
  code: string;
}

/** Its message is written for the reader. */
export class LinkError extends Error {}

export const MAX_CODE_BYTES = 65_536;
/** More than the longest fragment that `encodeLink` can give. */
const MAX_FRAGMENT_LENGTH = 100_000;
/** zlib expands a thousandfold at most, so one chunk of a bomb costs a megabyte. */
const CHUNK_BYTES = 1024;

const damaged = () =>
  new LinkError('This link is damaged: it was cut short or changed. Ask for it again.');
const oversized = () => new LinkError('This link holds more than 64 KiB of code, the limit.');

/** Tells a share link's fragment, even a damaged one, from a heading's. Neither has its `#`. */
export function isShareFragment(fragment: string): boolean {
  return /^v\d+(\.|$)/.test(fragment);
}

/** @throws LinkError if the code is too long to share. */
export async function encodeLink({ language, code }: Shared): Promise<string> {
  const text = new Blob([code]);
  if (text.size > MAX_CODE_BYTES) {
    throw new LinkError('This code is too long to share: a link holds at most 64 KiB.');
  }
  const packed = new Response(text.stream().pipeThrough(new CompressionStream('deflate')));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  const data = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
  return `v1.${data}.${language === 'ts' ? 'ts' : 'py'}`;
}

/** @throws LinkError if the link is damaged, oversized or of a later version. */
export async function decodeLink(fragment: string): Promise<Shared> {
  const version = /^v(\d{1,6})\./.exec(fragment)?.[1];
  if (Number(version) > 1) {
    throw new LinkError(
      `This link has format version ${version}, and this copy of the site reads only version 1. ` +
        'Reload the page, or open the link on a newer copy.',
    );
  }
  if (fragment.length > MAX_FRAGMENT_LENGTH) throw oversized();
  const [, data, suffix] = /^v1\.([\w-]+)\.(ts|py)$/.exec(fragment) ?? [];
  if (!data) throw damaged();
  try {
    const binary = atob(data.replaceAll('-', '+').replaceAll('_', '/'));
    const code = await inflate(Uint8Array.from(binary, (char) => char.charCodeAt(0)));
    return { language: suffix === 'ts' ? 'ts' : 'python', code };
  } catch (error) {
    throw error instanceof LinkError ? error : damaged();
  }
}

async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  let offset = 0;
  const chunks = new ReadableStream<BufferSource>({
    pull(controller) {
      if (offset >= bytes.length) controller.close();
      else controller.enqueue(bytes.subarray(offset, (offset += CHUNK_BYTES)));
    },
  });
  const reader = chunks.pipeThrough(new DecompressionStream('deflate')).getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  let code = '';
  let size = 0;
  for (let step = await reader.read(); !step.done; step = await reader.read()) {
    size += step.value.length;
    if (size > MAX_CODE_BYTES) {
      await reader.cancel();
      throw oversized();
    }
    code += decoder.decode(step.value, { stream: true });
  }
  return code + decoder.decode();
}
