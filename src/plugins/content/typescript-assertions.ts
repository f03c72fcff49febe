import ts from 'typescript';

/** Members of `expect` that a sound test uses with no matcher after them. */
const AUXILIARY = /^(any(thing)?|closeTo|\w+(Containing|Matching)|assertions|hasAssertions)$/;

/** The expression that a name starts, such as `expect(a).not.toBe(b)`, and its form: `().not.toBe()`. */
function chainFrom(name: ts.Node): { end: ts.Node; form: string } {
  let [end, form] = [name, ''];
  for (; (end.parent as ts.CallExpression).expression === end; end = end.parent) {
    if (ts.isCallExpression(end.parent)) form += '()';
    else if (ts.isPropertyAccessExpression(end.parent)) form += `.${end.parent.name.text}`;
    else break;
  }
  return { end, form };
}

function readExpect(name: ts.Identifier): ts.Node | string | undefined {
  const { end, form } = chainFrom(name);
  if (AUXILIARY.test(/^(?:\.not)?\.(\w+)\(\)$/.exec(form)?.[1] ?? '')) return undefined;
  if (!/^(\.soft|\.poll)?\(\)(\.not|\.resolves|\.rejects)*\.to(?!String)[A-Z]\w*\(\)$/.test(form)) {
    return 'an expect that asserts nothing. End it by calling a matcher, such as toBe(…).';
  }
  if (ts.isAwaitExpression(end.parent)) return end.parent;
  return /\.(resolves|rejects|poll)\b/.test(form) ? 'an assertion that nothing awaits.' : end;
}

/** Whether an error thrown here is what the code goes on to look at. */
function mayFail(statement: ts.Node): boolean {
  const isInExpect = (node: ts.Node): boolean =>
    ts.isCallExpression(node) && node.expression.getText() === 'expect';
  const { parent: block } = statement;
  const handler = ts.isTryStatement(block.parent) ? block.parent.catchClause : undefined;
  const error = handler?.variableDeclaration?.name.getText();
  const words = handler?.block.getText().split(/[^\w$]/);
  return Boolean(ts.findAncestor(statement, isInExpect) || (error && words?.includes(error)));
}

function readStatement(statement: ts.ExpressionStatement): ts.Node | string | undefined {
  const { expression } = statement;
  if (ts.isBinaryExpression(expression) && /^[=!]==?$/.test(expression.operatorToken.getText())) {
    return 'a comparison that nothing asserts.';
  }
  const call = ts.isAwaitExpression(expression) ? expression.expression : expression;
  const callee = ts.isCallExpression(call) ? call.expression.getText() : '';
  if (callee === 'console.assert') return 'a console.assert, which never throws. Use expect.';
  return callee.startsWith('assert') && !mayFail(statement) ? expression : undefined;
}

/**
 * The assertion that a node starts: an `expect`, or a statement such as `assertConforms(…)`. If it
 * only looks like one, this gives what it is instead.
 */
export function readAssertion(node: ts.Node): ts.Node | string | undefined {
  if (ts.isIdentifier(node) && node.text === 'expect') return readExpect(node);
  return ts.isExpressionStatement(node) ? readStatement(node) : undefined;
}
