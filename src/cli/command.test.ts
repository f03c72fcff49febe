import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { LAWS } from '../check/laws/index.ts';
import { writeFixture } from '../plugins/testing/fixture.ts';
import { run } from './command.ts';

async function checked(source, ...flags) {
  const file = join(writeFixture({ 'subjects.mjs': source }), 'subjects.mjs');
  const lines = [];
  const status = await run(['check', file, ...flags], (text) => lines.push(text));
  return { status, text: lines.join('\n') };
}

const SHORT = '() => ({ size: 2, [Symbol.iterator]: () => [1].values() })';

test('the module of the guide conforms, with a line for each clause', async () => {
  const page = readFileSync('docs/run-the-spec.md', 'utf8');
  const { status, text } = await checked(page.match(/(?<=`)export const [^`]+/g).join('\n'));
  expect(text.match(/^\S.*/gm)).toEqual([
    'subject Tags: collection, conforms',
    'consumer largest: single-pass, conforms',
    'adaptor copy: iterator, conforms',
    '3 checked, 0 failed',
  ]);
  expect(text.split('\n\n')[0].split('\n')).toHaveLength(1 + LAWS.length);
  expect(status).toBe(0);
});

test('a failure is explained, and the entries after it still run', async () => {
  const { status, text } = await checked(
    `export const subjects = { Short: ${SHORT}, Empty: () => [] };`,
  );
  expect(text).toContain('\n  fail          collection.size\n');
  expect(text).toMatch(/expected:.*\n.*actual:/);
  expect(text).toMatch(/\n2 checked, 1 failed: Short; 1 unproven: Empty$/);
  expect(status).toBe(1);
});

test('an allowed failure is shown, and fails nothing', async () => {
  const entry = `{ make: ${SHORT}, allow: ['collection.size'] }`;
  const { status, text } = await checked(`export const subjects = { Short: ${entry} };`);
  expect([status, text]).toEqual([0, expect.stringContaining('  allowed       collection.size: ')]);
});

test("a plain pass's error comes first, and is a failure", async () => {
  const make = "() => ({ *[Symbol.iterator]() { throw new Error('no songs'); } })";
  const { status, text } = await checked(`export const subjects = { Playlist: ${make} };`);
  expect(text).toMatch(/^subject Playlist: .*, unproven\n {2}error +Error: no songs\n/);
  expect(status).toBe(1);
});

test('--json gives the reports', async () => {
  const feed = '{ async *make() { yield 1; }, async: true }';
  const source = `export const subjects = { Short: ${SHORT}, Feed: ${feed} };`;
  expect(JSON.parse((await checked(source, '--json')).text)).toMatchObject([
    { role: 'subject', name: 'Short', failed: true, report: { verdict: 'fails' } },
    { role: 'subject', name: 'Feed', failed: false, report: { kind: 'iterator' } },
  ]);
});

describe('a usage error names its cause', () => {
  test.each([
    [[], 'the only command is check.\nUsage:'],
    [['check'], 'give one module.'],
    [['check', 'a.mjs', 'b.mjs'], 'give one module.'],
    [['check', 'a.mjs', '--jsno'], "Unknown option '--jsno'"],
    [['check', 'missing.mjs'], "missing.mjs can't be loaded."],
  ])('%j', async (args, message) => {
    await expect(run(args, () => {})).rejects.toThrow(message);
  });

  test.each([
    ['subject = { a: () => [1] }', 'exports nothing to check'],
    ['subjects = [() => [1]]', 'subjects must be an object'],
    ['subjects = { a: [1] }', 'subjects["a"]: give a function, or { make: a function'],
    ['consumers = { a: { make: () => [1] } }', 'consumers["a"]: give a function, or { use:'],
    ['subjects = { a: { make: () => [1], limt: 3 } }', /^subjects\["a"\]: .*limt/],
    ["subjects = { a: { make: () => [1], allow: ['size'] } }", /^subjects\["a"\]: .*not a clause/],
    ['subjects = { async *a() {} }', 'add async: true'],
    ['subjects = missing', 'ReferenceError: missing is not defined'],
  ])('%s', async (source, message) => {
    await expect(checked(`export const ${source};`)).rejects.toThrow(message);
  });
});
