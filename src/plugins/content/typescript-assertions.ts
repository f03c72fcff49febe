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

/** Whether an error thrown by this call is what the code goes on to look at. */
function mayFail(call: ts.Node): boolean {
  const isExpect = (node: ts.Node): boolean =>
    ts.isCallExpression(node) && node.expression.getText() === 'expect';
  const { parent } = ts.findAncestor(call, ts.isBlock)!;
  const handler = ts.isTryStatement(parent) ? parent.catchClause : undefined;
  const error = handler?.variableDeclaration?.name.getText();
  const words = handler?.block.getText().split(/[^\w$]/);
  return Boolean(ts.findAncestor(call, isExpect) || (error && words?.includes(error)));
}

/**
 * The assertion that a node starts: an `expect`, or a call such as `assertConforms(…)`. If it only
 * looks like one, this gives what it is instead.
 */
export function readAssertion(node: ts.Node): ts.Node | string | undefined {
  if (ts.isIdentifier(node) && node.text === 'expect') return readExpect(node);
  if (ts.isBinaryExpression(node) && ts.isExpressionStatement(node.parent)) {
    if (/^[=!]==?$/.test(node.operatorToken.getText())) return 'a comparison that nothing asserts.';
  }
  const callee = ts.isCallExpression(node) ? node.expression.getText() : '';
  if (callee === 'console.assert') return 'a console.assert, which never throws. Use expect.';
  if (!callee.startsWith('assert') || mayFail(node)) return undefined;
  return ts.isAwaitExpression(node.parent) ? node.parent : node;
}
