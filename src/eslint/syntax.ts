import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

export type Node = TSESTree.Node;
export type Source = Readonly<TSESLint.SourceCode>;
export type Variable = TSESLint.Scope.Variable;

/** Each node from `node` outwards, up to but without `limit`. */
export function* outwards(node: Node, limit?: Node): Generator<Node> {
  for (let at: Node | undefined = node; at && at !== limit; at = at.parent) yield at;
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

/** The operands whose value `node` may have: `a` and `b` of `a ?? b`, or `a` of `a!`. */
export function choices(node: Node): Node[] {
  switch (node.type) {
    case 'LogicalExpression':
      return node.operator === '&&' ? [node.right] : [node.left, node.right];
    case 'ConditionalExpression':
      return [node.consequent, node.alternate];
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return [node.expression];
    default:
      return [];
  }
}

/** The last name in `f`, `a.f` or `this.#f`. */
export function lastName(node: Node): string {
  if (node.type === 'MemberExpression') return node.computed ? '' : node.property.name;
  return node.type === 'Identifier' || node.type === 'PrivateIdentifier' ? node.name : '';
}

export function variableOf(source: Source, node: TSESTree.Identifier): Variable | undefined {
  let scope: TSESLint.Scope.Scope | null = source.getScope(node);
  while (scope && !scope.set.has(node.name)) scope = scope.upper;
  return scope?.set.get(node.name);
}

/** `Set` or `Array.from`, unless the file gives that name a meaning of its own. */
export function globalName(source: Source, node: Node): string {
  if (node.type === 'MemberExpression') {
    return `${globalName(source, node.object)}.${lastName(node)}`;
  }
  return node.type === 'Identifier' && !variableOf(source, node)?.defs.length ? node.name : '';
}
