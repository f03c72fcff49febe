import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { roleOf } from '../../content/fence.ts';
import { readText } from '../../content/files.ts';
import type { Problem } from '../../content/problem.ts';
import type { Region } from '../../content/regions.ts';
import type { Project } from '../project.ts';
import type { TestRun } from '../test-run.ts';

/** These clauses ask for documentation, which no law can read. */
const UNJUDGED = ['mutation.declared', 'mutation.extend'];

/** By Python's custom a closing error replaces the consumer's own, so its law lets that pass. */
const EXCUSED = 'spec-tests/consumer/propagates-errors.test.py#counterexample-closing';

const JUDGES = { example: 'keeps', counterexample: 'breaks' };

/** The modules that implement the specification, and the name of each one's table. */
const TABLES: Record<string, string | undefined> = {
  reiterable: 'spec-tests/binding/reiterable',
  'reiterable/async': 'spec-tests/binding/reiterable-async',
  'python:reiterable': 'spec-tests/binding/python',
};

/** Whether the rest of a region's test calls `judge`, under no condition and before any return. */
function isJudged(text: string, { end }: Region, judge: string): boolean {
  const lines = text.split('\n');
  const margin = lines[end - 1].search(/\S/);
  for (const line of lines.slice(end).filter((each) => each.trim())) {
    if (line.search(/\S/) < margin || /^\s*(if\b.*)?\breturn\s*;?\s*$|^\s*\/\*/.test(line)) break;
    if (line.startsWith(`${judge}(`, margin)) return true;
  }
  return false;
}

/** A clause's law judges each of its examples and counterexamples. */
export function* judged({ testFiles, clauses }: Project): Iterable<Problem> {
  const ids = clauses.map(({ id }) => id).filter((id) => !UNJUDGED.includes(id));
  for (const { path: file, text, regions } of testFiles) {
    for (const region of regions) {
      const [clause = '', role] = [region.test?.suite, roleOf(region.name)];
      if (!ids.includes(clause) || !role || `${file}#${region.name}` === EXCUSED) continue;
      if (isJudged(text, region, JUDGES[role])) continue;
      yield {
        file,
        line: region.end,
        cause:
          `the law for ${clause} doesn't judge region "${region.name}". After the region, in its ` +
          `test, hand the checker's report on it to ${JUDGES[role]}(…).`,
      };
    }
  }
}

/** Each export has a row in its module's table, as the table's record shows. */
export function* tabled({ root, api }: Project): Iterable<Problem> {
  for (const { name, module, isType, file, line } of api) {
    const table = TABLES[module];
    if (!table || isType) continue;
    const record = `${table}.json`;
    const kept = existsSync(join(root, record)) ? JSON.parse(readText(root, record)) : {};
    if (Object.hasOwn(kept, name)) continue;
    yield {
      file,
      line,
      cause: `no law judges the export ${name}. Give it a row in ${table}.test.ts, and run npm test -- -u.`,
    };
  }
}

/** A record is only as good as its table's last run, which has to cover every clause. */
export function* tablesRan({ root, clauses }: Project, { outcomes }: TestRun): Iterable<Problem> {
  for (const table of Object.values(TABLES)) {
    if (!existsSync(join(root, `${table}.json`))) continue;
    const states = outcomes.filter(({ file }) => file === `${table}.test.ts`).map((o) => o.state);
    const ran = states.filter((state) => state === 'passed' || state === 'failed');
    if (ran.length === states.length && ran.length > clauses.length) continue;
    const cause = `this record is unchecked: ${table}.test.ts is missing, or skips a test.`;
    yield { file: `${table}.json`, line: 1, cause };
  }
}
