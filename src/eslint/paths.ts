// Follows one variable along ESLint's code paths.
import type { TSESLint } from '@typescript-eslint/utils';
import { branchOf, exclusive, implied } from './conditions.ts';
import type { Origin } from './origins.ts';
import { contains, outwards, type Node, type Source, type Variable } from './syntax.ts';
import { reach, type Use } from './uses.ts';

export type Segment = TSESLint.CodePathSegment;
export type Walk = Extract<Use, { does: 'walk' }>;

export interface Paths {
  /** The node at which each segment starts. */
  starts: Map<Segment, Node>;
  /** The loops that a jump leaves before their end. */
  broken: Set<Node>;
}

/** A variable, its uses, and those of each segment in the order in which they happen. */
export interface Trail {
  variable: Variable;
  uses: Use[];
  segments: Map<Segment, Use[]>;
}

interface Visit {
  segment: Segment;
  from: number;
  origin: Origin;
  first?: Walk;
}

export interface SecondPass {
  origin: Origin;
  first: Walk;
  second: Walk;
}

/** Visits each segment at most twice for each code: before the first walk, and after it. */
export function secondPasses(source: Source, paths: Paths, trail: Trail): SecondPass[] {
  const { variable, uses, segments } = trail;
  const end = reach(variable, uses);
  const loops = new Set(uses.map((use) => use.does === 'walk' && use.by));
  // A walk inside a loop over the same one-shot takes the rest on purpose.
  const takesRest = ({ name }: Walk): boolean =>
    [...outwards(name)].some(
      ({ parent }, depth, nodes) =>
        parent?.type === 'ForOfStatement' && parent.body === nodes[depth] && loops.has(parent),
    );
  const copies = uses.filter(
    (use) => use.does === 'bind' && !use.origin && use.at.type === 'AssignmentExpression',
  );
  const copiedFor = ({ name }: Walk): boolean =>
    copies.some(({ at }) => at.range[1] < name.range[0] && implied(source, at, name));

  const visits: Visit[] = [];
  for (const [segment, here] of segments) {
    here.forEach((use, index) => {
      if (use.does === 'bind' && use.origin)
        visits.push({ segment, from: index + 1, origin: use.origin });
    });
  }

  const found = new Map<Node, SecondPass>();
  const seen = new Set<string>();
  visits: for (const { segment, from, origin, ...visit } of visits) {
    let { first } = visit;
    let next = segment.nextSegments;
    const here = segments.get(segment) ?? [];
    for (let index = from; index < here.length; index++) {
      const use = here[index];
      if (use.does === 'bind') continue visits;
      if (use.does === 'test') {
        const [branch, outcome] = branchOf(use.at) ?? [];
        const taken = next.filter((each) => paths.starts.get(each) === branch);
        if (taken.length === 0) continue visits;
        next = outcome === use.doubtIf ? taken : next.filter((each) => !taken.includes(each));
      } else if (origin.code === 'REI002' && use.helper) {
        continue visits; // An Iterable has no `map`, so this is something more.
      } else if (origin.code === 'REI002' || !takesRest(use)) {
        if (
          first &&
          !found.has(use.name) &&
          !exclusive(source, first.name, use.name) &&
          !copiedFor(use)
        ) {
          found.set(use.name, { origin, first, second: use });
        }
        // The rest of a one-shot may be kept for later. An Iterable might start again instead.
        if (origin.code === 'REI002' || (use.whole && !paths.broken.has(use.by))) first ??= use;
      }
    }
    for (const following of next) {
      const start = paths.starts.get(following);
      if (!start || start.range[0] > end) continue;
      // A `try` may have failed before it walked anything.
      const failed =
        first && start.type === 'CatchClause' && contains(start.parent.block, first.name);
      const key = `${following.id} ${origin.code} ${!first || failed === true}`;
      if (seen.has(key)) continue;
      seen.add(key);
      visits.push({ segment: following, from: 0, origin, first: failed ? undefined : first });
    }
  }
  return [...found.values()];
}
