import * as parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';

import { describe, expect, test } from 'vitest';
import plugin from '../../src/eslint/index.ts';
import cases from './cases.json';

const linter = new Linter();
const lint = (code: string) =>
  linter.verify(code, [
    plugin.configs.recommended,
    { languageOptions: { parser } },
  ]);

describe('no-second-pass', () => {
  test.each(cases.filter((each) => each.typescript))(
    '$group: $name',
    ({ typescript = [] }) => {
      const marks = typescript.flatMap((line, index) =>
        /\/\/ REI00.$/.test(line) ? [[index + 1, line.slice(-6)]] : [],
      );
      const found = lint(typescript.join('\n'));
      expect(found.map((m) => [m.line, m.message.slice(0, 6)])).toEqual(marks);
    },
  );

  test('a case is in the group of its marks', () => {
    for (const { group, typescript, python } of cases) {
      for (const lines of [typescript, python].filter((each) => each)) {
        expect(/REI00./.exec(`${lines}`)?.[0]).toBe(/REI00./.exec(group)?.[0]);
      }
    }
  });

  function suggested(code: string): string | undefined {
    const [{ suggestions, ruleId }] = lint(code);
    expect(ruleId).toBe('reiterable/no-second-pass');
    const fix = suggestions?.[0].fix;
    return (
      fix && code.slice(0, fix.range[0]) + fix.text + code.slice(fix.range[1])
    );
  }

  test.each([
    [
      'const a = [1].keys(); f(...a, ...a);',
      'const a = [...[1].keys()]; f(...a, ...a);',
    ],
    [
      "function f(a: Iterable<1>) {\r\n\t'use strict';\r\n\tg(...a, ...a);\r\n}",
      "function f(a: Iterable<1>) {\r\n\t'use strict';\r\n\ta = [...a];\r\n\tg(...a, ...a);\r\n}",
    ],
  ])('suggests a copy in %j', (code, copied) => {
    expect(suggested(code)).toBe(copied);
    expect(lint(copied)).toEqual([]);
  });

  test.each([
    'const a = (async function* () {})(); Array.fromAsync(a); Array.fromAsync(a);',
    'const a = [1].keys(); f(...a, ...a); a.next();',
    'const a = [1].keys(); f(a.toArray(), ...a);',
    'const a: Iterator<1> = [1].keys(); f(...a, ...a);',
    'function f(a?: Iterable<1>) { if (a) g(...a, ...a); }',
    'function f(a: Iterable<1>) { const [b] = a; g(...a); }',
    'function f(a: Iterable<1>) { for (b of a) if (b) return; g(...a); }',
    'class A { constructor(public a: Iterable<1> = []) { g(...a, ...a); } }',
    'const f = (a: Iterable<1>) => g(...a, ...a);',
  ])('suggests nothing where a copy could break %j', (code) => {
    expect(suggested(code)).toBeUndefined();
  });

  test('follows loops however deep they nest', () => {
    const loops = 'while (more()) '.repeat(60);
    expect(lint(`const a = [1].keys(); ${loops} f(...a);`)).toHaveLength(1);
  });
});
