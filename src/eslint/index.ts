import type { ESLint, Linter, Rule } from 'eslint';
import { noSecondPass } from './no-second-pass.ts';

const recommended: Linter.Config = {
  name: 'reiterable/recommended',
  rules: { 'reiterable/no-second-pass': 'error' },
};

/**
 * A plugin for ESLint's flat config, with the one rule `no-second-pass`. `configs.recommended`
 * registers the plugin as `reiterable` and turns the rule on.
 *
 * The rule has no options. Each variable that it follows costs O(n) in the length of the code from
 * its first use to its last, however deep the loops nest.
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
