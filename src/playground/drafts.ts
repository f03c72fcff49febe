// What the reader has typed. It is kept in localStorage, and in memory where that refuses it.

const PREFIX = 'reiterable.playground.';
const unsaved = new Map<string, string>();

export function readDraft(key: string): string | undefined {
  try {
    return unsaved.get(key) ?? localStorage.getItem(PREFIX + key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Gives false if the text will not outlast the page. `undefined` forgets the draft. */
export function writeDraft(key: string, text: string | undefined): boolean {
  unsaved.delete(key);
  try {
    if (text === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, text);
    return true;
  } catch {
    if (text !== undefined) unsaved.set(key, text);
    return text === undefined;
  }
}

/** The key for edits to `original`: its 64-bit FNV-1a hash, so it changes when the original does. */
export function draftKey(original: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(original)) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  }
  return hash.toString(36);
}
