import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import links from '../../src/playground/share/version-1.json';
import { Workbench } from './playground-workbench.ts';
import { hydrated, urlOf, visit } from './reader.ts';

const MINE = 'const mine = 1;';

test('an edited block is shared, and runs for its reader only when asked', async () => {
  const sender = await visit('/spec/iterator', {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await sender.page.getByRole('button', { name: 'Edit and run' }).first().click();
  const block = new Workbench(sender.page);
  const code = `console.log('naïve 🎵');`;
  await block.type(code);
  await block.button('Share').click();
  await block.root.getByText('Link copied.').waitFor();
  const link = await sender.page.evaluate(() => navigator.clipboard.readText());
  expect(await block.root.getByLabel('Share link').inputValue()).toBe(link);
  expect(link.startsWith(urlOf('/playground#v1.'))).toBe(true);

  const { page, requests } = await visit(`/playground${new URL(link).hash}`);
  await page.getByText('came from a link').waitFor();
  const workbench = new Workbench(page);
  expect(await workbench.code()).toBe(code);
  await page.waitForLoadState('networkidle');
  expect(page.frames()).toHaveLength(1);
  expect(requests.filter((url) => url.includes('/runtime/'))).toEqual([]);
  expect((await workbench.run()).output).toBe('naïve 🎵\n');
});

test('a link of version 1 opens in its language and passes', async () => {
  const { page } = await visit(`/playground#${links[1].fragment}`);
  await page.getByText('This Python came from a link').waitFor();
  expect((await new Workbench(page).run()).status).toBe('2 assertions passed.');
});

test('the reader’s code survives a switch of language, a reload and someone’s link', async () => {
  const { page } = await visit('/playground');
  const workbench = new Workbench(page);
  await workbench.type(MINE);
  await workbench.choose('python');
  await workbench.type('mine = 2');
  await page.reload();
  await page.locator('[data-workbench=python]').waitFor();
  expect(await workbench.code()).toBe('mine = 2');
  await workbench.choose('ts');
  expect(await workbench.code()).toBe(MINE);

  await workbench.open('ts', 'const theirs = 1;');
  await workbench.type('const theirs = 2;');
  await page.reload();
  await page
    .getByText('These are your earlier edits')
    .and(page.locator('[data-playground=shared] *'))
    .waitFor();
  expect(await workbench.code()).toBe('const theirs = 2;');
  await page.getByRole('button', { name: 'Back to my code' }).click();
  await expect.poll(() => workbench.code()).toBe(MINE);
  await page.goBack();
  await expect.poll(() => workbench.code()).toBe('const theirs = 2;');
});

const bomb = deflateSync(new Uint8Array(60e6)).toString('base64url');

test.each([
  ['cut short', links[0].fragment.slice(0, 30), 'damaged'],
  ['with a stray percent sign', 'v1.eNp%.ts', 'damaged'],
  ['that is a decompression bomb', `v1.${bomb}.ts`, 'more than 64 KiB'],
  ['that is too long', `v1.${'A'.repeat(200_000)}.ts`, 'more than 64 KiB'],
  ['of a later version', links[0].fragment.replace('v1', 'v2'), 'format version 2'],
])('a link %s gets a message, and costs the reader nothing', async (_, fragment, message) => {
  const { page } = await visit('/playground');
  const workbench = new Workbench(page);
  await workbench.type(MINE);
  // First in the tab that is open, then as a new visit.
  for (const arrive of [() => page.goto(urlOf(`/playground#${fragment}`)), () => page.reload()]) {
    await arrive();
    await hydrated(page);
    expect(await page.locator('[data-playground] [role=alert]').textContent()).toContain(message);
    expect(await workbench.code()).toBe(MINE);
  }
});

test('code too long to share says so', async () => {
  const workbench = new Workbench((await visit('/playground')).page);
  await workbench.type(`// ${'x'.repeat(70_000)}`);
  await workbench.button('Share').click();
  await expect
    .poll(() => workbench.root.locator('[data-notice]').textContent())
    .toContain('too long');
});

test('where storage is full, the reader is told, and edits last as long as the page', async () => {
  const { page } = await visit('/playground');
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  const workbench = new Workbench(page);
  await workbench.type(MINE);
  await workbench.root.getByText('would not store your edits').waitFor();
  await workbench.open('ts', 'const theirs = 1;');
  await page.getByRole('button', { name: 'Back to my code' }).click();
  await expect.poll(() => workbench.code()).toBe(MINE);
});
