import { Script } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { bundleWorker } from '../../plugin/runtime.ts';
import { readResult, type Message } from '../../sandbox/protocol.ts';
import { summarise } from '../../summary.ts';

const worker = new Script(
  new TextDecoder().decode(await bundleWorker(process.cwd(), 'typescript')),
);

/** Runs `code` in the bundled worker, in a realm whose clock jumps from one timer to the next. */
async function run(code: string) {
  let now = 0;
  let ids = 0;
  const timers = new Map<number, { due: number; callback(): void; every?: number }>();
  const set = (callback: () => void, delay = 0, every?: number) => (
    timers.set(++ids, { due: now + delay, callback, every }),
    ids
  );
  const realm = {
    AbortController,
    Event,
    EventTarget,
    console: {},
    performance: { now: () => now },
    addEventListener() {},
    setTimeout: set,
    setInterval: (callback: () => void, delay: number) => set(callback, delay, delay),
    clearTimeout: (id: number) => timers.delete(id),
    onmessage(_: unknown) {},
  };
  worker.runInNewContext(Object.assign(realm, { self: realm }));

  const sent: Message[] = [];
  realm.onmessage({ data: { type: 'run', code }, ports: [{ postMessage: sent.push.bind(sent) }] });
  while (now < 120_000) {
    await new Promise(setImmediate);
    const last = sent.at(-1);
    if (last?.type === 'crashed') throw new Error(last.reason);
    if (last?.type === 'finished') {
      const result = readResult(last.result);
      return { ...result, ...summarise({ name: 'finished', result }, 'ts') };
    }
    const [id, timer] = [...timers].sort(([, a], [, b]) => a.due - b.due)[0];
    now = timer.due;
    if (timer.every) timer.due += timer.every;
    else timers.delete(id);
    timer.callback();
  }
  throw new Error('The run never finished.');
}

const SLEEP = 'const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));';

describe('work that is left running', () => {
  test('is waited for', async () => {
    const code = `${SLEEP}
async function main() { await sleep(1500); expect.soft(1).toBe(2); }
expect(1).toBe(1); const running = main();`;
    expect((await run(code)).text).toBe('1 assertion failed; 1 passed.');
  });

  test.each([
    'setTimeout(() => {}, 60_000);',
    'setInterval(() => {}, 1000);',
    'void (async () => { await new Promise(() => {}); })();',
  ])('is no pass if it is cut off: %s', async (code) => {
    expect(await run(`expect(1).toBe(1); ${code}`)).toMatchObject({
      outcome: 'unproven',
      text: 'Work that the code left running was cut off. 1 assertion passed.',
    });
  });
});

describe('tests', () => {
  test('each runs, and each failure has its title, line and values', async () => {
    const { problems, text, outcome } = await run(`describe('songs', () => {
  let first;
  beforeEach(() => void (first = 1));
  it.each([1, 2])('has %i', (song) => expect([first]).toEqual([song]));
  it('throws', () => { throw 'boom'; });
  it.skip('later', () => {});
});
test('negated', async () => expect(3).not.toBe(3));`);
    expect(problems).toMatchObject([
      { title: 'songs > has 2', lines: [4], expected: '[2]', actual: '[1]' },
      { title: 'songs > throws', lines: [5], message: 'Uncaught boom' },
      { title: 'negated', lines: [8], expected: 'not 3' },
    ]);
    expect([outcome, text]).toEqual([
      'failed',
      'Ended with an error; 1 assertion passed. 1 test passed. 1 test did not run.',
    ]);
  });

  test('console.assert is an assertion that lets the code go on', async () => {
    const { problems, passed } = await run(
      `\nconsole.assert(false, 'a %s', 'b');\nconsole.assert(1);`,
    );
    expect(problems).toMatchObject([{ lines: [2], message: expect.stringContaining('a b') }]);
    expect(passed).toBe(1);
  });

  test('failures past those that are listed are counted', async () => {
    const { text } = await run('for (const n of range(70)) console.assert(false);');
    expect(text).toBe('70 assertions failed.');
  });
});

test.each([
  ['const range: number = 1; class map {}\nexpect(range).toBe(1);', '1 assertion passed.'],
  [
    `import { describe, expect, test } from 'vitest';
import { range as upTo, type Reiterable } from 'reiterable';
import { checkAdaptor } from 'reiterable/check';
import * as later from 'reiterable/async';
const days: Reiterable<number> = upTo(3);
describe('a', () => test('b', async () => {
  for await (const day of later.take((async function* () { yield* days; })(), 1)) expect(day).toBe(0);
  expect((await checkAdaptor((source) => map(source, String))).verdict).toBe('conforms');
}));`,
    '2 assertions passed. 1 test passed.',
  ],
  [
    `await expect(Promise.resolve([1])).resolves.toContain(1);
await expect(Promise.reject(new RangeError('no'))).rejects.toThrow(RangeError);
expect({ a: 1, b: [2] }).toMatchObject({ b: expect.arrayContaining([expect.any(Number)]) });
expect(1).toBeOneOf([1, 2]);`,
    '4 assertions passed.',
  ],
  [
    'expect.soft(1).toBe(2); expect.soft(1).toBe(1); expect(1).toBe(3);',
    '2 assertions failed; 1 passed.',
  ],
  ['(async () => expect(1).toBe(2))().catch(console.error);', '1 assertion failed.'],
  ['expect(1);', 'No assertion ran.'],
])('a run is summed up: %#', async (code, text) => {
  expect((await run(code)).text).toBe(text);
});

test.each([
  ['await expect(Promise.resolve(1)).resolves.toBe(2);', '2', '1'],
  ['class Song {}\nexpect(new Song()).toStrictEqual({});', '{}', 'Song {}'],
])('a failure has its values: %j', async (code, expected, actual) => {
  expect((await run(code)).problems).toMatchObject([{ expected, actual }]);
});

test.each([
  [`\nimport fs from 'node:fs';\nfs.readFileSync('a');`, [2], `Can't import 'node:fs'`],
  [
    `import { isReiterable } from 'reiterable';\nisReiterable([]);`,
    [2],
    `no export 'isReiterable'`,
  ],
  ['\nrange(0.5);', [2], 'range'],
  ['const makeSubject = [1];', [], 'makeSubject must be a function'],
  ['class Songs {\n  [Symbol.iterator]() { yield 1; }\n}', [2], '`*` missing'],
  ['const song = 1;\r\nconst song = 2;', [2], 'already been declared'],
  ['\nfunction load() { await 1; }', [2], 'await'],
  ['\n/(/.test("");', [2], 'regular expression'],
  ['\ufeff\nthrow "boom";', [2], 'Uncaught "boom"'],
  ['\nawait Promise.reject({ code: 1 });', [2], 'code'],
  ['function first() {\n  expect(1).toBe(2);\n}\nfirst();', [2, 4], 'expected 1 to be 2'],
  [
    'namespace Types { export type A = 1; }\nnamespace Util { export const a = 1; }',
    [2],
    'namespace',
  ],
  ['class Songs {\n  @logged play() {}\n}', [2], 'decorator'],
])('an error has its lines: %j', async (code, lines, message) => {
  expect((await run(code)).problems).toMatchObject([
    { lines, message: expect.stringContaining(message) },
  ]);
});

describe('a report', () => {
  test.each([
    ['async () => [1, 2]', 'passed', 'Conforms as a sequence'],
    ['() => []', 'unproven', 'Unproven: '],
    [
      '() => ({ size: 3, *[Symbol.iterator]() { yield 1; } })',
      'failed',
      'Fails: the subject breaks 1',
    ],
  ])('on %s leads with its verdict', async (make, outcome, verdict) => {
    expect(await run(`const makeSubject = ${make}; expect(1).toBe(1);`)).toMatchObject({
      outcome,
      text: expect.stringMatching(`^${verdict}.* 1 assertion passed`),
    });
  });

  test.each(['null.title;', 'throw "boom";'])('has the line of `%s`', async (slip) => {
    const { outcome, report } = await run(`function* makeSubject() {\n  yield 1;\n  ${slip}\n}`);
    expect([outcome, report?.error?.lines]).toEqual(['failed', [3]]);
  });
});
