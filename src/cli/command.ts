/// <reference types="node" />
import { pathToFileURL } from 'node:url';
import { inspect, parseArgs } from 'node:util';
import { checkModule, type Result } from './entries.ts';
import { describeResult, summarise } from './text.ts';

const USAGE = 'Usage: reiterable check <module> [--json]';

const EXAMPLE = `  export const subjects = { Playlist: () => new Playlist(['a', 'b', 'c']) };
  export const consumers = { first: { use: (source) => first(source), needs: 1 } };
  export const adaptors = { doubled: (source) => doubled(source) };`;

const HELP = `${USAGE}

Runs the specification against what a module exports, and prints a result for each clause.

${EXAMPLE}

  --json      Print the reports as one JSON array.
  -h, --help  Print this.

Exits with 1 if a clause failed or a plain pass threw, and with 2 on a usage error.`;

function readArguments(args: string[]): { file: string; json?: boolean; help?: boolean } {
  const options = { json: { type: 'boolean' }, help: { type: 'boolean', short: 'h' } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const [verb, file] = positionals;
  if (values.help || (verb === 'check' && positionals.length === 2)) return { file, ...values };
  const cause = verb === 'check' ? 'give one module.' : 'the only command is check.';
  throw new Error(`${cause}\n${USAGE}`);
}

async function load(file: string): Promise<Record<string, unknown>> {
  try {
    const module = await import(pathToFileURL(file).href);
    // The exports of a CommonJS module come as its default.
    return { ...module.default, ...module };
  } catch (cause) {
    // An error with a code is the loader's, and its stack says nothing about the module.
    const isLoaders = cause instanceof Error && 'code' in cause;
    const detail = isLoaders ? cause.message : inspect(cause);
    throw new Error(`${file} can't be loaded. ${detail}`, { cause });
  }
}

/**
 * Runs the command, and gives 1 if an entry failed and otherwise 0.
 *
 * @throws Error on a usage error.
 */
export async function run(args: string[], print: (text: string) => void): Promise<number> {
  const { file, json, help } = readArguments(args);
  if (help) {
    print(HELP);
    return 0;
  }
  const results: Result[] = [];
  for await (const result of checkModule(await load(file))) {
    results.push(result);
    if (!json) print(`${describeResult(result)}\n`);
  }
  if (results.length === 0) {
    throw new Error(`${file} exports nothing to check. Export one of these:\n${EXAMPLE}`);
  }
  const plain = results.map(({ role, name, complaint, report }) => {
    return { role, name, failed: complaint !== undefined, report };
  });
  print(json ? JSON.stringify(plain, null, 2) : summarise(results));
  return plain.some(({ failed }) => failed) ? 1 : 0;
}
