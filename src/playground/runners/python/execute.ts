import type { PyodideAPI } from 'pyodide';
import type { PyProxy } from 'pyodide/ffi';
import { check } from '../../../check/index.ts';
import { adapt } from '../../../python/adapter.ts';
import type { Result } from '../../sandbox/protocol.ts';
import source from './runner.py?raw';

/** Items to a pass. Each step crosses between the languages, so the usual limit is too slow. */
const LIMIT = 1000;

/** Makes runner.py a module. It leaves no JavaScript object in Python, so a snapshot can follow. */
export function installRunner(pyodide: PyodideAPI): void {
  pyodide.runPython(`(lambda sys, types: exec(
    compile(${JSON.stringify(source)}, "runner.py", "exec"),
    vars(sys.modules.setdefault("_runner", types.ModuleType("_runner"))),
  ))(__import__("sys"), __import__("types"))`);
}

/** Runs `code` with `scope` as its globals, then checks its `make_subject` if it has one. */
export async function execute(pyodide: PyodideAPI, code: string, scope: PyProxy): Promise<Result> {
  const run = pyodide.pyimport('_runner').Run(scope);
  await run.execute(code);
  const maker = run.subject_maker();
  const result: Result = JSON.parse(run.result());
  if (!maker) return result;
  try {
    const { make, options } = adapt(pyodide, maker, run.options());
    const { kind, traits, findings } = check(make, { limit: LIMIT, ...options });
    result.report = { kind, traits: { ...traits }, findings };
  } catch (error) {
    result.problems.push({ assertion: false, message: String(error) });
  }
  return result;
}
