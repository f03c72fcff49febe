import { readdirSync } from 'node:fs';
import { beforeAll, inject, test } from 'vitest';
import type { Language } from '../../src/playground/language.ts';
import { shareSandbox } from './playground-sandbox.ts';

const sandbox = shareSandbox();
let blocks: Record<Language, string[]>;

// Each distinct block of the built site, as its HTML shows it.
beforeAll(async () => {
  const files = readdirSync(inject('siteFolder'), { recursive: true }).map(String);
  const urls = files
    .filter((file) => file.endsWith('.html'))
    .map((file) => inject('siteUrl') + file);
  blocks = await sandbox.page.evaluate(async (urls) => {
    const found = { ts: new Set<string>(), python: new Set<string>() };
    for (const url of urls) {
      const html = await (await fetch(url)).text();
      if (!html.includes('data-example')) continue;
      const page = new DOMParser().parseFromString(html, 'text/html');
      for (const figure of page.querySelectorAll<HTMLElement>('figure[data-example]')) {
        const lines = Array.from(figure.querySelectorAll('.token-line'), (line) =>
          line.textContent.replace('\n', ''),
        );
        found[figure.dataset.example as Language].add(lines.join('\n'));
      }
    }
    return { ts: [...found.ts], python: [...found.python] };
  }, urls);
});

// Opening a sandbox takes longer than a block does, so one run hands the runner many: each in a
// worker of its own, or in a `__main__` of its own. It prints those that don't pass. Its timer tells
// the page that it isn't stuck.
const RUN_EACH = {
  ts: (codes: string) => `
const timer = setInterval(() => {}, 1000);
for (const code of ${codes}) {
  const worker = new Worker(location.href);
  const { port1, port2 } = new MessageChannel();
  worker.postMessage({ type: 'run', code }, [port2]);
  const { result } = await new Promise((resolve) => {
    port1.onmessage = ({ data }) => data.result && resolve(data);
  });
  worker.terminate();
  const { passed, problems, cutOff } = result;
  if (!passed || problems.length || cutOff) console.log(JSON.stringify({ code, passed, problems, cutOff }));
}
clearInterval(timer);`,
  python: (codes: string) => `
import _runner, contextlib, io, js, json, sys, types
js.eval("setInterval(() => {}, 1000)")
for code in ${codes}:
    main = sys.modules["__main__"] = types.ModuleType("__main__")
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
        result = json.loads(await _runner.execute(code, vars(main), 1))
    if not result["passed"] or result["problems"] or result["cutOff"]:
        print(json.dumps({**result, "code": code, "report": None}))`,
};

const BROKEN = { ts: 'expect(1).toBe(1); expect(1).toBe(2);', python: 'assert 1; assert 0' };

test.concurrent.for([
  ['ts', 60],
  ['python', 200],
] as const)(
  'every %s block on the site passes in the sandbox',
  async ([language, size], { expect }) => {
    const codes = blocks[language];
    expect(codes.length).toBeGreaterThan(100);
    for (let start = 0; start < codes.length; start += size) {
      // The broken block shows that a failure is seen, and that the run got to its end.
      const batch = [...codes.slice(start, start + size), BROKEN[language]];
      const { output, text } = await sandbox.run(
        language,
        RUN_EACH[language](JSON.stringify(batch)),
      );
      const failures = output
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line));
      expect.soft(failures, text).toEqual([expect.objectContaining({ code: BROKEN[language] })]);
    }
  },
);
