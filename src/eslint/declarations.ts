// What one file declares about a name, with no type checker.
import type { TSESTree } from '@typescript-eslint/utils';
import { lastName, outwards, variableOf, type Node, type Source } from './syntax.ts';

/** How many declarations are followed from a name, since they may form a circle. */
export const HOPS = 4;

/** The type that `x` or `this.x` is declared with, and its value if it has only one. */
export function declaration(source: Source, node: Node): { type?: Node; value?: Node | null } {
  if (node.type === 'Identifier') {
    const { defs = [], references = [] } = variableOf(source, node) ?? {};
    const definition = defs.at(-1);
    if (definition?.type === 'FunctionName') return { value: definition.node };
    if (definition?.name.type !== 'Identifier') return {};
    const { parent, typeAnnotation } = definition.name;
    const constant =
      parent.type === 'VariableDeclarator' &&
      (parent.parent.kind === 'const' || references.every((each) => each.init || !each.isWrite()));
    return { type: typeAnnotation?.typeAnnotation, value: constant ? parent.init : null };
  }
  if (node.type !== 'MemberExpression' || node.object.type !== 'ThisExpression') return {};
  return member(
    [...outwards(node)].find((each) => each.type === 'ClassBody')?.body,
    lastName(node),
  );
}

function member(members: Node[] | undefined, name: string): { type?: Node; value?: Node | null } {
  const found = members?.findLast((each) => name && 'key' in each && lastName(each.key) === name);
  if (found?.type === 'MethodDefinition') return { value: found.value };
  if (found?.type !== 'PropertyDefinition' && found?.type !== 'TSPropertySignature') return {};
  return {
    type: found.typeAnnotation?.typeAnnotation,
    value: 'value' in found ? found.value : null,
  };
}

/** The file's own declaration of the type that `type` names. */
function typeDeclaration(source: Source, type: Node | undefined): Node | undefined {
  if (type?.type !== 'TSTypeReference' || type.typeName.type !== 'Identifier') return;
  const definitions = variableOf(source, type.typeName)?.defs;
  // A namespace of that name leaves the type as it is.
  return definitions?.find((each) => each.isTypeDefinition && each.type !== 'TSModuleName')?.node;
}

/** The global names that a type is a union of. An array's is `Array`. */
export function typeNames(source: Source, type: Node | undefined, hops = HOPS): string[] {
  if (!type || hops === 0) return [''];
  const declared = typeDeclaration(source, type) ?? type;
  switch (declared.type) {
    case 'TSUnionType':
      return declared.types.flatMap((each) => typeNames(source, each, hops));
    case 'TSTypeOperator':
    case 'TSTypeAliasDeclaration':
      return typeNames(source, declared.typeAnnotation, hops - 1);
    case 'TSTypeParameter':
      // An array can't stand in for it, so it is more than its constraint.
      return [...typeNames(source, declared.constraint, hops - 1), ''];
    case 'TSArrayType':
    case 'TSTupleType':
      return ['Array'];
    case 'TSTypeReference':
      return [lastName(declared.typeName)];
    default:
      return [declared.type];
  }
}

/** `typeNames` of a parameter: from its annotation, that of the object it is taken from, or JSDoc. */
export function parameterTypeNames(source: Source, node: TSESTree.Identifier): string[] {
  if (node.typeAnnotation) return typeNames(source, node.typeAnnotation.typeAnnotation);
  let owner: Node = node.parent.type === 'AssignmentPattern' ? node.parent.parent : node.parent;
  if (owner.type === 'Property' && owner.parent.type === 'ObjectPattern') {
    const annotation = owner.parent.typeAnnotation?.typeAnnotation;
    let type = typeDeclaration(source, annotation) ?? annotation;
    if (type?.type === 'TSTypeAliasDeclaration') type = type.typeAnnotation;
    const members =
      type?.type === 'TSTypeLiteral'
        ? type.members
        : type?.type === 'TSInterfaceDeclaration'
          ? type.body.body
          : [];
    return typeNames(source, member(members, lastName(owner.key)).type);
  }

  while (/^(Export|Variable|Assignment|MethodDef|Property)/.test(owner.parent?.type ?? '')) {
    owner = owner.parent as Node;
  }
  const comment = source.getCommentsBefore(owner).at(-1)?.value ?? '';
  const tags = [...comment.matchAll(/@param\s*\{(.+?)\}\s+(\[?)([\w$.]+)/g)];
  const [, type = '', optional = ''] = tags.find((tag) => tag[3] === node.name) ?? [];
  return `${type}${optional && '='}`.replace(/\.?<.*>/, '').split(/\s*[|?=]\s*/);
}
