// Which values promise one pass, judged from one file's syntax.
import type { TSESTree } from '@typescript-eslint/utils';
import { declaration, HOPS, parameterTypeNames, typeNames } from './declarations.ts';
import { choices, globalName, lastName } from './syntax.ts';
import type { Node, Source } from './syntax.ts';

export interface Origin {
  code: 'REI001' | 'REI002';
  /** The expression or the parameter. */
  node: Node;
  /** Whether an array of its items can take its place. */
  copyable: boolean;
}

const COLLECTION = /^((Readonly)?(Map|Set|Array)|URLSearchParams|Headers|FormData)$/;
const ARRAY_MAKER = /^(Array\.(from|of)|Object\.(keys|values|entries)|Map\.groupBy|.*\.split)$/;
export const LAZY_HELPER = /^(map|filter|flatMap|take|drop)$/;

function isCollection(source: Source, node: Node, hops = HOPS): boolean {
  if (node.type === 'ArrayExpression') return true;
  if (node.type === 'NewExpression') return COLLECTION.test(globalName(source, node.callee));
  if (node.type === 'CallExpression') return ARRAY_MAKER.test(globalName(source, node.callee));
  if (node.type === 'TSNonNullExpression') return isCollection(source, node.expression, hops);
  const { type, value } = declaration(source, node);
  if (!type) return !!value && hops > 0 && isCollection(source, value, hops - 1);
  const names = typeNames(source, type).filter((name) => !/^TS(Undefined|Null)/.test(name));
  return names.every((name) => COLLECTION.test(name));
}

/** The origin of an expression that visibly gives a one-shot. */
export function oneShot(source: Source, node: Node, hops = HOPS): Origin | undefined {
  const made = (copyable: boolean): Origin => ({ code: 'REI001', node, copyable });
  if (choices(node).some((each) => oneShot(source, each, hops))) return made(false);
  if (node.type !== 'CallExpression' || hops === 0) return;

  const { callee } = node;
  const called = declaration(source, callee).value ?? callee;
  if ('generator' in called && called.generator) return made(!called.async);
  if (callee.type !== 'MemberExpression') return;
  const [method, { object }] = [lastName(callee), callee];
  if (method === 'matchAll' && node.arguments.length === 1) return made(true);
  if (/^(keys|values|entries)$/.test(method) && isCollection(source, object)) return made(true);
  if (LAZY_HELPER.test(method)) {
    const { value } = declaration(source, object);
    const from = value ? oneShot(source, value, hops - 1) : oneShot(source, object, hops);
    return from && made(from.copyable);
  }
}

/** The origin of a parameter that its annotation, or else JSDoc, calls an `Iterable`. */
export function iterable(source: Source, node: TSESTree.Identifier): Origin | undefined {
  const names = parameterTypeNames(source, node);
  if (!names.includes('Iterable') && !names.includes('AsyncIterable')) return;
  // A parameter property would keep the one-shot that its copy has spent.
  const owner = node.parent.type === 'AssignmentPattern' ? node.parent.parent : node.parent;
  const plain = names.join() === 'Iterable' && !node.optional && 'params' in owner;
  return { code: 'REI002', node, copyable: plain };
}
