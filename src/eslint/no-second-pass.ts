import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { SITE } from '../check/site.ts';
import { copier } from './copy.ts';
import { secondPasses } from './paths.ts';
import type { Paths, Segment, Trail } from './paths.ts';
import { outwards, type Node } from './syntax.ts';
import { usesOf, type Use } from './uses.ts';

const PAGE = `${SITE}/reference/find-second-passes`;

export const noSecondPass: TSESLint.RuleModule<'REI001' | 'REI002' | 'copy'> = {
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a second pass over what promises only one',
      url: SITE ? PAGE : undefined,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      REI001: `REI001 \`{{name}}\` is a one-shot, and line {{line}} {{walks}}. Make it an array, or use reiterable(...). See ${PAGE}#rei001`,
      REI002: `REI002 \`{{name}}\` is only an Iterable, so it may be a one-shot, and line {{line}} {{walks}}. Annotate it Reiterable or Collection, or copy it first. See ${PAGE}#rei002`,
      copy: 'Copy `{{name}}` into an array.',
    },
  },

  create(context) {
    const source = context.sourceCode;
    const trails: Trail[] = [];
    const pending = new Map<Node, [Trail, Use][]>();
    for (const variable of source.scopeManager?.scopes.flatMap((scope) => scope.variables) ?? []) {
      const uses = usesOf(source, variable);
      if (!uses.some((use) => use.does === 'walk')) continue;
      const trail: Trail = { variable, uses, segments: new Map() };
      trails.push(trail);
      for (const use of uses) append(pending, use.at, [trail, use]);
    }
    if (trails.length === 0) return {};

    const paths: Paths = { starts: new Map(), broken: new Set() };
    const functions: Set<Segment>[] = [];
    const current = (): Set<Segment> => functions[functions.length - 1];
    const codePathListeners = {
      onCodePathStart: () => functions.push(new Set()),
      onCodePathEnd: () => functions.pop(),
      onCodePathSegmentStart(segment: Segment, node: Node) {
        current().add(segment);
        paths.starts.set(segment, node);
      },
      onCodePathSegmentEnd: (segment: Segment) => current().delete(segment),
    };

    return {
      ...(codePathListeners as object),
      '*:exit'(node: Node) {
        for (const [trail, use] of pending.get(node) ?? []) {
          for (const segment of current()) append(trail.segments, segment, use);
        }
        pending.delete(node); // `{ xs }` visits its one identifier twice.
      },
      'BreakStatement, ContinueStatement'(jump: Jump) {
        for (const loop of leftBy(jump)) paths.broken.add(loop);
      },
      'Program:exit'() {
        for (const trail of trails) {
          const copy = copier(source, trail);
          for (const found of secondPasses(source, paths, trail)) {
            const { origin, first, second } = found;
            const walks =
              first.name === second.name ? 'walks it for each item' : 'has walked it already';
            const data = { name: trail.variable.name, line: first.name.loc.start.line, walks };
            const fix = copy(found);
            const suggest = fix && [{ messageId: 'copy' as const, data, fix }];
            context.report({ node: second.name, messageId: origin.code, data, suggest });
          }
        }
      },
    };
  },
};

function append<K, V>(lists: Map<K, V[]>, key: K, item: V): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

type Jump = TSESTree.BreakStatement | TSESTree.ContinueStatement;

/** The statements that a jump leaves, from the inside out. */
function* leftBy(jump: Jump): Generator<Node> {
  const breaks = jump.type === 'BreakStatement';
  for (const node of outwards(jump)) {
    const { type, parent } = node;
    const target = jump.label
      ? parent?.type === 'LabeledStatement' && parent.label.name === jump.label.name
      : /^(For|While|DoWhile)/.test(type) || (breaks && type === 'SwitchStatement');
    if (!target || breaks) yield node;
    if (target) return;
  }
}
