// What each mention of a variable does to it.
import type { TSESLint } from '@typescript-eslint/utils';
import { iterable, LAZY_HELPER, oneShot, type Origin } from './origins.ts';
import { choices, globalName, lastName, outwards } from './syntax.ts';
import type { Node, Source, Variable } from './syntax.ts';

/** A use takes effect once the node `at` has been evaluated. */
export type Use = { at: Node } & (
  | { does: 'bind'; origin?: Origin }
  /** `by` walks it, maybe as an iterator helper. Unless `whole`, it may leave the rest for later. */
  | { does: 'walk'; name: Node; by: Node; whole: boolean; helper: boolean }
  /** It is still in doubt only if the test at `at` comes out as `doubtIf`. */
  | { does: 'test'; doubtIf: boolean }
);

const CONSUMER =
  /^((Weak)?(Set|Map)|\w+\d\w*Array|URLSearchParams|AggregateError|Array\.from(Async)?|Promise\.(all|allSettled|any|race)|Object\.(fromEntries|groupBy)|Map\.groupBy|Math\.sumPrecise)$/;
const EAGER_HELPER = /^(toArray|forEach|reduce|some|every|find)$/;
const PER_ITEM =
  /^(map|flatMap|filter|forEach|some|every|find(Last)?(Index)?|reduce(Right)?|sort|toSorted|groupBy|from(Async)?)$/;

/** Every use of a variable that may hold a one-shot, and none for any other variable. */
export function usesOf(source: Source, variable: Variable): Use[] {
  const { defs, references, scope } = variable;
  // A parameter's default counts as a write, but the caller's value may stay.
  const parameter = defs.find(({ type }) => type === 'Parameter')?.name;
  const writes = references.filter((each) => each.isWrite() && each.identifier !== parameter);
  const uses: Use[] = [];
  for (const { type, name, node } of defs) {
    if (type === 'Parameter' && name.type === 'Identifier') {
      uses.push({ at: name, does: 'bind', origin: iterable(source, name) });
    } else if (node.type === 'VariableDeclarator' && !node.init) {
      uses.push({ at: node, does: 'bind' });
    }
  }
  for (const { identifier, from } of writes) {
    // There is no telling when another function assigns it.
    if (from.variableScope !== scope.variableScope) return [];
    uses.push(...write(source, identifier));
  }
  if (!uses.some((use) => use.does === 'bind' && use.origin)) return [];

  for (const reference of references) {
    const use = reference.isReadOnly() ? read(source, reference.identifier) : undefined;
    if (use) uses.push(...seenFromOwner(use, reference.from, scope.variableScope));
  }
  return uses;
}

function write(source: Source, name: Node): Use[] {
  const at = name.parent as Node;
  if (at.type !== 'VariableDeclarator' && at.type !== 'AssignmentExpression') {
    return [{ at: name, does: 'bind' }];
  }
  const value = at.type === 'VariableDeclarator' ? at.init : at.right;
  if (!value) return [{ at: name, does: 'bind' }];
  // `xs ??= []` and `xs = xs ?? []` keep what was there.
  const keeps =
    ('operator' in at && /^(\?\?|\|\|)=$/.test(at.operator)) ||
    (value.type === 'LogicalExpression' && source.getText(value.left) === lastName(name));
  return keeps ? [] : [{ at, does: 'bind', origin: oneShot(source, value) }];
}

function read(source: Source, name: Node): Use | undefined {
  let value = name;
  while (value.parent && choices(value.parent).includes(value)) value = value.parent;
  const by = value.parent as Node;
  const walk = (whole: boolean, helper = false): Use => ({
    at: name,
    does: 'walk',
    name,
    by,
    whole,
    helper,
  });
  const forget: Use = { at: name, does: 'bind' };
  const test = (at: Node, asked: Node, negated = false): Use => {
    const text = source.getText(asked);
    // Code that asks for an iterator knows which it has, on both branches.
    if (/Iterator|Generator|next/.test(text)) return forget;
    return { at, does: 'test', doubtIf: /iterable|iterator|object/i.test(text) !== negated };
  };

  switch (by.type) {
    case 'ForOfStatement':
      return walk(true);
    case 'SpreadElement':
      return by.parent.type === 'ObjectExpression' ? undefined : walk(true);
    case 'YieldExpression':
      return by.delegate ? walk(true) : undefined;
    case 'VariableDeclarator':
    case 'AssignmentExpression':
      return ('id' in by ? by.id : by.left).type === 'ArrayPattern' ? walk(true) : undefined;
    case 'CallExpression':
    case 'NewExpression':
      if (by.arguments[0] !== value) return;
      if (CONSUMER.test(globalName(source, by.callee))) return walk(true);
      if (/^assert[A-Z]/.test(lastName(by.callee))) return forget;
      return /^is[A-Z]/.test(lastName(by.callee)) ? test(by, by.callee) : undefined;
    case 'MemberExpression': {
      if (by.object !== value) return;
      const called = by.parent.type === 'CallExpression' && by.parent.callee === by;
      if (/^Symbol\.(asyncI|i)terator$/.test(globalName(source, by.property))) {
        return called ? walk(false) : undefined;
      }
      const method = called ? lastName(by) : '';
      if (LAZY_HELPER.test(method) || EAGER_HELPER.test(method))
        return walk(method !== 'take', true);
      return forget; // It is more than an iterable, or is driven by hand.
    }
    case 'UnaryExpression': {
      if (by.operator !== 'typeof' || by.parent.type !== 'BinaryExpression') return;
      const { left, right, operator } = by.parent;
      return test(by.parent, left === by ? right : left, operator.startsWith('!'));
    }
    case 'BinaryExpression':
      if (by.operator === 'instanceof') return test(by, by.right);
      if (by.operator === 'in') return test(by, by.left);
      return source.getText(by).includes('Symbol.') ? forget : undefined;
  }
}

/** A use in a per-item callback happens repeatedly at its call. One in another closure is unseen. */
function seenFromOwner(use: Use, from: TSESLint.Scope.Scope, owner: TSESLint.Scope.Scope): Use[] {
  if (from.variableScope === owner) return [use];
  let at = use.at;
  for (
    let inner = from.variableScope;
    inner !== owner && inner.upper;
    inner = inner.upper.variableScope
  ) {
    const call = inner.block.parent;
    if (call?.type !== 'CallExpression' || !PER_ITEM.test(lastName(call.callee))) return [];
    at = call;
  }
  return use.does === 'walk'
    ? [
        { ...use, at },
        { ...use, at },
      ]
    : [{ at, does: 'bind' }];
}

/** The end of the last code that can come before one of `uses`, since loops go back. */
export function reach(variable: Variable, uses: Use[]): number {
  let end = 0;
  for (const use of uses) {
    for (const node of outwards(use.at, variable.scope.block.parent)) {
      if (node === use.at || /^(For|While|DoWhile)/.test(node.type))
        end = Math.max(end, node.range[1]);
    }
  }
  return end;
}
