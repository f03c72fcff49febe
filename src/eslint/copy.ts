// The suggestion to copy the items into an array.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { SecondPass, Trail } from './paths.ts';
import type { Source } from './syntax.ts';

type Copier = (found: SecondPass) => TSESLint.ReportFixFunction | undefined;

/** A copy is safe if nothing but walks sees it, and the first reads every item anyway. */
export function copier(source: Source, { variable, uses }: Trail): Copier {
  const { name, identifiers, references, scope } = variable;
  const walks = new Set(
    uses.map((use) => use.does === 'walk' && use.by.type !== 'MemberExpression' && use.name),
  );
  const onlyWalked = references.every((each) => each.init || walks.has(each.identifier));

  return ({ origin, first: { by } }) => {
    const mayStop =
      by.type === 'ForOfStatement'
        ? /\b(break|continue \w+|return|throw|yield)\b/.test(source.getText(by.body))
        : !/^(SpreadElement|CallExpression|NewExpression)$/.test(by.type);
    if (!origin.copyable || !onlyWalked || mayStop) return;
    if (origin.code === 'REI001') {
      if (identifiers[0].typeAnnotation) return;
      return (fixer) => fixer.replaceText(origin.node, `[...${source.getText(origin.node)}]`);
    }
    const { body } = scope.block as TSESTree.FunctionLike;
    if (body?.type !== 'BlockStatement') return;
    const start = body.body.find((each) => !('directive' in each && each.directive));
    if (!start) return;
    const indent = /^\s*/.exec(source.lines[start.loc.start.line - 1])?.[0];
    const newline = source.text.includes('\r\n') ? '\r\n' : '\n';
    return (fixer) => fixer.insertTextBefore(start, `${name} = [...${name}];${newline}${indent}`);
  };
}
