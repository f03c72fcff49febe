import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, inject, test } from 'vitest';
import type { Language } from '../../src/playground/language.ts';
import { Workbench } from './playground-workbench.ts';
import { visit } from './reader.ts';

interface Block {
  file: string;
  code: string;
}

/** Each distinct block of the built site, as its HTML shows it. */
async function readBlocks(page: Page, language: Language): Promise<Block[]> {
  const folder = inject('siteFolder');
  const blocks = new Map<string, Block>();
  for (const file of readdirSync(folder, { recursive: true }).map(String).sort()) {
    if (!file.endsWith('.html')) continue;
    const html = readFileSync(join(folder, file), 'utf8');
    if (!html.includes('data-example')) continue;
    const codes = await page.evaluate(
      ([html, language]) =>
        Array.from(
          new DOMParser()
            .parseFromString(html, 'text/html')
            .querySelectorAll(`figure[data-example=${language}]`),
          (figure) =>
            Array.from(figure.querySelectorAll('.token-line'), (line) =>
              line.textContent.replace('\n', ''),
            ).join('\n'),
        ),
      [html, language],
    );
    for (const code of codes) blocks.set(code, { file, code });
  }
  return [...blocks.values()];
}

test.each(['ts', 'python'] as const)(
  'every %s block on the site runs in the playground and passes',
  { timeout: 30 * 60_000 },
  async (language) => {
    // Two readers share the work, and each keeps one page so that Python loads only once.
    const readers = [await visit('/playground'), await visit('/playground')];
    const blocks = await readBlocks(readers[0].page, language);
    const queue = blocks.values();
    const failures: object[] = [];
    let ran = 0;
    await Promise.all(
      readers.map(async ({ page }) => {
        const workbench = new Workbench(page);
        for (const { file, code } of queue) {
          await workbench.open(language, code);
          const { verdict, status, problems } = await workbench.run();
          ran++;
          if (verdict !== 'passed' || !/^\d+ assertions? passed/.test(status)) {
            failures.push({ file, code, status, problems });
          }
        }
      }),
    );
    console.log(`Ran ${ran} ${language} blocks.`);
    expect(failures).toEqual([]);
    expect(ran).toBeGreaterThan(0);
  },
);
