import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { hydrated, PHONE, scrollsSideways, urlOf, violations, visit } from './reader.ts';
import { catalogue, site } from './sources.ts';

const KINDS = [
  '/',
  '/glossary',
  '/glossary/reiterable',
  '/comparison',
  '/linking',
  '/spec',
  '/spec/iterator/self',
  '/spec/mutation?lang=python',
  '/conformance',
  '/questions',
  '/questions/remove-while-iterating',
  '/errors',
  '/recipes',
  '/reference',
  '/reference/List',
  '/reference/types',
  '/reference/benchmark',
  '/playground',
  '/contributing',
  '/search?q=view',
  '/no-such-page',
];

// Colours don't depend on the width, nor the layout on the colours, so two pairings cover all four.
describe.each([
  { colorScheme: 'light', viewport: { width: 1280, height: 800 } },
  { colorScheme: 'dark', viewport: PHONE },
])('in $colorScheme at $viewport.width px', ({ colorScheme, viewport }) => {
  test.each(KINDS)('axe finds nothing on %s', async (route) => {
    const { page } = await visit(route, { colorScheme, viewport });
    await page.waitForLoadState('networkidle');
    expect(await violations(page)).toEqual([]);
  });

  test("axe finds nothing on a source file's page", async () => {
    const { page } = await visit('/glossary/view', { colorScheme, viewport: PHONE });
    await page.getByRole('link', { name: 'Test file' }).first().click();
    await page.waitForSelector(':target');
    expect(await violations(page)).toEqual([]);
    expect(await scrollsSideways(page)).toBe(false);
  });

  test('axe finds nothing with a hover card or the search results open', async () => {
    const { page } = await visit('/glossary/view', { colorScheme });
    await page.locator('article a[href^="/reiterable/glossary/"]').first().hover();
    await page.getByRole('tooltip').waitFor();
    expect(await violations(page)).toEqual([]);
    await page.keyboard.press('Control+k');
    await page.keyboard.insertText('view');
    await page.getByRole('option').nth(1).waitFor();
    expect(await violations(page)).toEqual([]);
    await page.keyboard.insertText('qqqq');
    await page.getByText('No results', { exact: true }).waitFor();
    expect(await violations(page)).toEqual([]);
  });
});

test(
  'no page scrolls sideways on a phone, logs an error or calls another origin',
  { timeout: 900_000 },
  async () => {
    const { page, errors, requests } = await visit('/', { viewport: PHONE });
    const faults = [];
    for (const { route } of site.pages) {
      await page.goto(urlOf(`${route}?lang=typescript`));
      await hydrated(page);
      if (await scrollsSideways(page)) faults.push(`${route} scrolls`);
      for (const tab of (await page.getByRole('tab', { name: 'Python' }).all()).slice(0, 1)) {
        await tab.click();
        if (await scrollsSideways(page)) faults.push(`${route} scrolls in Python`);
      }
      faults.push(...errors.splice(0).map((error) => `${route}: ${error}`));
    }
    expect(faults).toEqual([]);
    expect(requests.filter((url) => !url.startsWith(urlOf('/')))).toEqual([]);
  },
);

test('a glossary page loads at most 206 kB of gzipped JavaScript', async () => {
  const { page } = await visit('/');
  const weights = new Map();
  const totals = [];
  for (const [index, { slug }] of catalogue.terms.entries()) {
    // The first page has time to show what every page would load late.
    await page.goto(urlOf(`/glossary/${slug}`), { waitUntil: index ? 'load' : 'networkidle' });
    await hydrated(page);
    const loaded = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    );
    let total = 0;
    for (const url of new Set(loaded.filter((url) => /\.m?js$/.test(url)))) {
      if (!weights.has(url))
        weights.set(url, gzipSync(await (await fetch(url)).arrayBuffer()).length);
      total += weights.get(url);
    }
    totals.push(total);
  }
  console.log(`The heaviest glossary page loads ${Math.max(...totals)} bytes.`);
  expect(Math.min(...totals)).toBeGreaterThan(100_000);
  expect(Math.max(...totals)).toBeLessThanOrEqual(206_000);
});
