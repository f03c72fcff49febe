import { randomBytes } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeLink, encodeLink, isShareFragment, MAX_CODE_BYTES } from './link.ts';
import published from './version-1.json';

const pack = (bytes: Uint8Array | string) => `v1.${deflateSync(bytes).toString('base64url')}.ts`;

describe('share links', () => {
  // Such links are in other people's discussions. Add to the fixture, but never change it.
  test.each(published)('version 1 still opens: $code', async ({ fragment, language, code }) => {
    expect(await decodeLink(fragment)).toEqual({ language, code });
  });

  test('any text comes back as it went in', async () => {
    const shared = fc.record({
      language: fc.constantFrom('ts' as const, 'python' as const),
      code: fc.string({ unit: 'binary', maxLength: 2000, size: 'max' }),
    });
    const roundTrip = fc.asyncProperty(shared, async (sent) => {
      const fragment = await encodeLink(sent);
      expect(fragment).toMatch(/^v1\.[\w-]+\.(ts|py)$/);
      expect(await decodeLink(fragment)).toEqual(sent);
    });
    await fc.assert(roundTrip, { seed: 1, numRuns: 25 });
  });

  test('the longest code that can be shared opens, and one byte more is refused', async () => {
    const code = randomBytes(MAX_CODE_BYTES)
      .map((byte) => byte & 127)
      .toString();
    expect((await decodeLink(await encodeLink({ language: 'ts', code }))).code).toBe(code);
    await expect(encodeLink({ language: 'ts', code: `${code}x` })).rejects.toThrow('too long');
    await expect(decodeLink(pack(`${code}x`))).rejects.toThrow('more than 64 KiB');
  });

  test('a link cut short anywhere is damaged, even with its language put back', async () => {
    const { fragment } = published[0];
    for (let end = 2; end < fragment.length - 3; end++) {
      const cut = fragment.slice(0, end);
      expect(isShareFragment(cut)).toBe(true);
      await expect(decodeLink(cut)).rejects.toThrow('damaged');
      await expect(decodeLink(`${cut}.ts`)).rejects.toThrow('damaged');
    }
  });

  test.each([
    ['a changed character', published[3].fragment.replace(/(?<=^.{20})./, '_')],
    ['an unknown language', published[0].fragment.replace(/ts$/, 'rb')],
    ['bytes that are not UTF-8', pack(Uint8Array.of(0xff, 0xfe))],
    ['a stray percent sign', 'v1.%.ts'],
    ['version 0', published[0].fragment.replace('v1', 'v0')],
  ])('%s is damage', async (_, fragment) => {
    await expect(decodeLink(fragment)).rejects.toThrow('damaged');
  });

  test('a decompression bomb and an overlong fragment are oversized', async () => {
    await expect(decodeLink(pack(new Uint8Array(20e6)))).rejects.toThrow('more than 64 KiB');
    await expect(decodeLink(`v1.${'A'.repeat(200_000)}.ts`)).rejects.toThrow('more than 64 KiB');
  });

  test('a later version is named, whatever follows it', async () => {
    await expect(decodeLink('v12.?!')).rejects.toThrow('format version 12');
  });

  test('a heading is no share link', () => {
    expect(['', 'limits', 'views', 'v1-links'].filter(isShareFragment)).toEqual([]);
  });
});
