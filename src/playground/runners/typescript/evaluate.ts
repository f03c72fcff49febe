import { transform } from 'sucrase';
import * as checker from '../../../check/index.ts';
import * as library from '../../../reference/index.ts';
import { vitest } from './vitest.ts';

/** The name of the reader's code in stack traces. */
export const FILE = 'playground.ts';

const MODULES = new Map<string, object>([
  ['reiterable', library],
  ['reiterable/check', checker],
  ['vitest', vitest],
]);

function importModule(name: string): object {
  const module = MODULES.get(name);
  if (!module) {
    throw new Error(
      `Can't import '${name}'. The playground has only 'reiterable', 'reiterable/check' and 'vitest'.`,
    );
  }
  return new Proxy(
    { ...module, __esModule: true },
    {
      get(exports, key) {
        // `await import(…)` asks for `then`.
        if (key in exports || typeof key === 'symbol' || key === 'then') {
          return Reflect.get(exports, key);
        }
        throw new Error(`'${name}' has no export '${key}' in the playground.`);
      },
    },
  );
}

export interface Program {
  run(): Promise<void>;
  /** The value of a top-level name, if the run got as far as defining it. */
  read(name: string): unknown;
}

/**
 * Strips the types from `code`, without checking them, and keeps every line at its number.
 *
 * @throws SyntaxError
 */
export function compile(code: string): Program {
  const body = transform(code, {
    transforms: ['typescript', 'imports'],
    disableESTransforms: true,
  }).code;
  let lookUp: (name: string) => unknown;
  const scope = {
    ...library,
    ...checker,
    expect: vitest.expect,
    require: importModule,
    exports: {},
    __expose: (reader: typeof lookUp) => (lookUp = reader),
  };
  // The code is a function of its own inside the scope, so it may declare the same names again.
  const program = (0, eval)(
    `({ ${Object.keys(scope).join(', ')} }) => async function () { 'use strict'; ` +
      `__expose((__name) => eval(__name)); ${body}\n}\n//# sourceURL=${FILE}`,
  );
  return {
    run: program(scope),
    read(name) {
      try {
        return lookUp(name);
      } catch {
        return undefined;
      }
    },
  };
}
