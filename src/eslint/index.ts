import type { ESLint, Linter, Rule } from 'eslint';
import { noSecondPass } from './no-second-pass.ts';

const recommended: Linter.Config = {
  name: 'reiterable/recommended',
  rules: { 'reiterable/no-second-pass': 'error' },
};

/**
 * The ESLint plugin. Its one rule, `no-second-pass`, reports each place where one path through a
 * function walks twice what promises one pass. `configs.recommended` registers the plugin as
 * `reiterable` and turns the rule on.
 *
 * It needs no type information. A variable costs O(n) in the length of the code that uses it.
 */
const plugin: {
  meta: ESLint.Plugin['meta'];
  rules: { 'no-second-pass': Rule.RuleModule };
  configs: { recommended: Linter.Config };
} = {
  meta: { name: 'reiterable' },
  rules: { 'no-second-pass': noSecondPass as unknown as Rule.RuleModule },
  configs: { recommended },
};
recommended.plugins = { reiterable: plugin };

export default plugin;
