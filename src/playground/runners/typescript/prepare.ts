import { parse } from '@babel/parser';
import { transform } from 'sucrase';
import { fields } from '../../sandbox/protocol.ts';

type Node = ReturnType<typeof parse>['program']['body'][number];
type Expression = Extract<Node, { type: 'ThrowStatement' }>['argument'];

/** Code that can't be run, and where. */
export class CodeError extends SyntaxError {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

function* descendants(value: unknown): Generator<Node | Expression> {
  if (typeof fields(value).type === 'string') yield value as Node;
  for (const child of Object.values(fields(value))) yield* descendants(child);
}

/** Whether removing the statement with the types leaves the program as it was. */
function isErasable(node: Node | null | undefined): boolean {
  if (!node || fields(node).declare) return true;
  if (node.type === 'ExportNamedDeclaration') return isErasable(node.declaration);
  if (node.type === 'TSModuleDeclaration') return isErasable(node.body as Node);
  if ((node.type as string) === 'TSModuleBlock')
    return (fields(node).body as Node[]).every(isErasable);
  return node.type === 'TSInterfaceDeclaration' || node.type === 'TSTypeAliasDeclaration';
}

function explain({ reasonCode, missingPlugin, details, message }: Record<string, unknown>): string {
  if (/decorator/.test(String(missingPlugin))) {
    return 'The playground can’t run a decorator or an `accessor`.';
  }
  if (reasonCode === 'YieldNotInGeneratorFunction' || fields(details).reservedWord === 'yield') {
    return '`yield` is outside a generator. Is the function’s `*` missing?';
  }
  return String(message).replace(/ \(\d+:\d+\)$/, '');
}

/** Sucrase lets most mistakes through, and the engine then names no line. So Babel reads first. */
function read(code: string): Node[] {
  try {
    return parse(code, {
      sourceType: 'module',
      plugins: ['typescript'],
      allowReturnOutsideFunction: true,
      attachComment: false,
    }).program.body;
  } catch (error) {
    const { line } = fields(fields(error).loc);
    throw typeof line === 'number' ? new CodeError(explain(fields(error)), line) : error;
  }
}

/**
 * Strips the types from `code`, without checking them, and keeps every line at its number.
 *
 * What is thrown or rejected with goes through `__thrown(value, line)`, since only an Error knows
 * its line. What a call at the top level gives goes through `__dropped(value)`, since it may
 * be a promise that nothing awaits.
 *
 * @throws CodeError
 */
export function prepare(code: string): string {
  const statements = read(code);
  const insertions: [position: number, text: string][] = [];
  const passThrough = (name: string, { start, end }: Expression, more = '') =>
    insertions.push([start!, ` ${name}((`], [end!, `)${more})`]);

  for (const node of descendants(statements)) {
    const { line } = node.loc!.start;
    if (node.type === 'TSModuleDeclaration' && !isErasable(node)) {
      throw new CodeError('The playground can’t run a namespace that holds values.', line);
    } else if (node.type === 'RegExpLiteral') {
      try {
        RegExp(node.pattern, node.flags);
      } catch (error) {
        throw new CodeError((error as Error).message, line);
      }
    } else if (node.type === 'ThrowStatement') {
      passThrough('__thrown', node.argument, `, ${line}`);
    } else if (node.type === 'CallExpression') {
      const [reason] = node.arguments;
      const rejects = /\b(reject|throw)$/.test(code.slice(node.callee.start!, node.callee.end!));
      if (rejects && reason && reason.type !== 'SpreadElement') {
        passThrough('__thrown', reason as Expression, `, ${line}`);
      }
    } else if (node.type === 'ExpressionStatement' && statements.includes(node)) {
      const { expression } = node;
      const call = expression.type === 'UnaryExpression' ? expression.argument : expression;
      if (call.type === 'CallExpression') passThrough('__dropped', call);
    }
  }

  for (const [position, text] of insertions.sort(([a], [b]) => a - b).reverse()) {
    code = code.slice(0, position) + text + code.slice(position);
  }
  return transform(code, { transforms: ['typescript', 'imports'], disableESTransforms: true }).code;
}
