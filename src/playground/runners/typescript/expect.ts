// The matchers are Vitest's own, assembled as Vitest assembles them.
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
import { getCurrentTest } from '@vitest/runner';
import * as chai from 'chai';
import { noteComparison } from './problem.ts';

type Method = (this: object, ...args: unknown[]) => unknown;

/** The part of a Vitest test in which matchers leave soft failures. */
interface Test {
  result?: { errors?: unknown[] };
}

let passed = 0;
let depth = 0;
const topLevel: Test = {};
const test = (): Test => getCurrentTest() ?? topLevel;

/** Counts each matcher that returns without a failure, but not the matchers that it calls. */
function countPasses(): void {
  const methods = chai.Assertion.prototype as unknown as Record<string, Method>;
  for (const name of Object.getOwnPropertyNames(methods)) {
    if (!/^(to[A-Z]|assert$)/.test(name)) continue;
    const matcher = methods[name];
    methods[name] = function (...args) {
      const failures = test().result?.errors?.length;
      depth++;
      try {
        const result = matcher.apply(this, args);
        if (depth === 1 && failures === test().result?.errors?.length) passed++;
        return result;
      } catch (error) {
        if (error instanceof Error) noteComparison(error, chai.util.flag(this, 'negate'));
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

export const expect = ((value: unknown, message?: string) => {
  const assertion = chai.expect(value, message);
  chai.util.flag(assertion, 'vitest-test', test());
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
Reflect.set(globalThis, GLOBAL_EXPECT, expect);
setState({ assertionCalls: 0 }, expect);
expect.extend(customMatchers);
countPasses();

export function tally(): { passed: number; softFailures: unknown[] } {
  return { passed, softFailures: topLevel.result?.errors ?? [] };
}
