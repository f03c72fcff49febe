// Stands in for 'vitest'. The matchers are Vitest's own, assembled as Vitest assembles them.
import {
  ASYMMETRIC_MATCHERS_OBJECT,
  ChaiStyleAssertions,
  customMatchers,
  getState,
  GLOBAL_EXPECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
  type ExpectStatic,
} from '@vitest/expect';
import * as chai from 'chai';

type Method = (this: object, ...args: unknown[]) => unknown;

/** The part of a Vitest test in which matchers leave soft failures and unawaited promises. */
interface Test {
  promises?: Promise<unknown>[];
  result?: { errors?: unknown[] };
}

/** The failures of matchers under `.not`, whose `expected` is what was not expected. */
export const negated = new WeakSet<object>();

let passed = 0;
let depth = 0;
const test: Test = {};
const queue: (() => unknown)[] = [];

/** Counts each matcher that returns without a failure, but not the matchers that it calls. */
function countPasses(): void {
  const methods = chai.Assertion.prototype as unknown as Record<string, Method>;
  for (const name of Object.getOwnPropertyNames(methods)) {
    if (!/^(to[A-Z]|assert$)/.test(name)) continue;
    const matcher = methods[name];
    methods[name] = function (...args) {
      const failures = test.result?.errors?.length;
      depth++;
      try {
        const result = matcher.apply(this, args);
        if (depth === 1 && failures === test.result?.errors?.length) passed++;
        return result;
      } catch (error) {
        if (error instanceof Error && chai.util.flag(this, 'negate')) negated.add(error);
        throw error;
      } finally {
        depth--;
      }
    };
  }
}

for (const plugin of [JestExtend, JestChaiExpect, ChaiStyleAssertions, JestAsymmetricMatchers]) {
  chai.use(plugin);
}

const expect = ((value: unknown, message?: string) => {
  const assertion = chai.expect(value, message);
  chai.util.flag(assertion, 'vitest-test', test);
  return assertion;
}) as unknown as ExpectStatic;

Object.assign(expect, chai.expect, Reflect.get(globalThis, ASYMMETRIC_MATCHERS_OBJECT), {
  getState: () => getState(expect),
  extend: (matchers: object) =>
    Reflect.get(chai.expect, 'extend').call(chai.expect, expect, matchers),
  unreachable: (message = 'this line') => chai.assert.fail(`expected ${message} not to be reached`),
  soft(value: unknown, message?: string) {
    const assertion = expect(value, message);
    chai.util.flag(assertion, 'soft', true);
    return assertion;
  },
});
Object.defineProperty(globalThis, GLOBAL_EXPECT, { value: expect });
setState({ assertionCalls: 0 }, expect);
expect.extend(customMatchers);
countPasses();

const register = (_title: string, body: () => unknown) => void queue.push(body);

/** Enough for a whole spec test to be pasted in. */
export const vitest = {
  expect,
  describe: (_title: string, body: () => void) => body(),
  test: register,
  it: register,
};

/** Runs the registered tests in order, then waits for assertions that nothing awaited. */
export async function finishTests(): Promise<void> {
  for (const body of queue) await body();
  await Promise.all(test.promises ?? []);
}

export function tally(): { passed: number; softFailures: unknown[] } {
  return { passed, softFailures: test.result?.errors ?? [] };
}
