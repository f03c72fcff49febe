import type { Answer } from '../report.ts';
import { anyOf, inconclusive, passed, skipped, STALLED, type Ruling } from '../ruling.ts';
import { aMutation, anEnd, aSecondPass, onlyIf } from '../subject/needs.ts';
import { showItems, showOutcome } from '../subject/outcome.ts';
import { mutationsOf, type Mutation, type Probe } from '../subject/probe.ts';
import type { Item } from '../values/printer.ts';
import type { Task } from '../waiting.ts';
import type { Law } from './law.ts';
import { follow, type Change, type Rule } from './mutation-tracking.ts';

export const declared: Law = {
  clause: 'mutation.declared',
  level: 'should',
  ofSubject: ({ options: { policy } }) =>
    policy
      ? passed(`The policy is declared: ${policy}.`)
      : skipped('A probe cannot read documentation. Declare the policy with options.policy.'),
};

export const extend: Law = {
  clause: 'mutation.extend',
  level: 'should',
  otherwise: 'This is about what a bulk append documents, which a probe cannot read.',
};

function gives(expected: readonly Item[], { pass }: Change, same: Answer): ReturnType<Rule> {
  if (pass.ended && same !== 'no') return same === 'yes';
  return { expected: `${showItems(expected)}, then the end`, actual: pass.describe() };
}

export const positional = policyLaw('mutation.positional', (change, sameness) => {
  const { pass, after, taken } = change;
  const expected = [...pass.items.slice(0, taken), ...after.slice(taken)];
  return gives(expected, change, sameness.ofOrder(expected, pass.items));
});

export const snapshot = policyLaw('mutation.snapshot', (change, sameness) =>
  gives(change.before, change, sameness.ofItems(change.before, change.pass.items)),
);

export const failFast = policyLaw(
  'mutation.fail-fast',
  ({ mutations, before, after, pass, taken }) => {
    const threw = pass.stop?.type === 'error';
    if (before.length === after.length && mutations.length === 1) {
      // That a replacement is allowed doesn't show that anything else is caught.
      if (mutations[0] !== 'replace' || !threw) return false;
      return { expected: 'no error, since replacing is allowed', actual: pass.describe() };
    }
    if (threw && pass.items.length === taken) return true;
    const actual = pass.items[taken] ? showItems([pass.items[taken]]) : showOutcome(pass.stop!);
    return { expected: 'an error from the first step after the change', actual };
  },
);

export const tracking = policyLaw('mutation.tracking', follow);

/** A law that makes each change at the start, the middle and the end of a pass. */
function policyLaw(clause: string, rule: Rule): Law {
  const policy = clause.slice('mutation.'.length);
  const isDeclared = onlyIf((it) => it.options.policy === policy, `It takes policy: '${policy}'.`);
  return {
    clause,
    level: 'must',
    needs: [isDeclared, aMutation, aSecondPass, anEnd],
    mutates: true,
    *ofSubject(subject) {
      const count = subject.first.items.length;
      const places = new Set([1, Math.min(2, count), count >> 1, count - 1, count, 0]);
      const changes = mutationsOf(subject).map((mutation) => [mutation]);
      const { append, remove } = subject.options.mutate!;
      // An insertion and a removal together leave the size as it was.
      if (policy === 'fail-fast' && append && remove) changes.push(['append', 'remove']);
      const rulings: Ruling[] = [];
      for (const mutations of changes) {
        // Two changes may cancel out, so they count only if one was seen to change something.
        if (mutations.length > 1 && !rulings.some(({ status }) => status === 'pass')) break;
        for (const taken of places) {
          const found = yield* subject.probe((probe) =>
            changeDuringPass(probe, mutations, taken, rule),
          );
          if (found?.status === 'fail' || found === STALLED) return found;
          if (found) rulings.push(found);
        }
      }
      return anyOf([...rulings, UNFOLLOWED]);
    },
  };
}

const UNFOLLOWED = inconclusive(
  'No change could be followed. It takes distinct items, comparable between passes, that change.',
);

function* changeDuringPass(
  probe: Probe,
  mutations: Mutation[],
  taken: number,
  rule: Rule,
): Task<Ruling | undefined> {
  const { sameness, options } = probe.subject;
  const before = yield* probe.open().finish();
  if (!before.ended || before.items.length < taken) return undefined;
  const pass = yield* probe.open().take(taken);
  for (const mutation of mutations) {
    const refused = yield* probe.mutate(mutation);
    if (refused) return refused;
  }
  if ((yield* pass.finish()).stalled) return STALLED;
  const after = yield* probe.open().finish();
  const unchanged = mutations.length === 1 && sameness.ofOrder(before.items, after.items) === 'yes';
  if (!after.ended || unchanged) return undefined;

  const kept = rule({ mutations, before: before.items, after: after.items, pass, taken }, sameness);
  const policy = `the ${options.policy} policy`;
  if (typeof kept === 'object') {
    return probe.fail(`A change during pass ${pass.name} did not follow ${policy}.`, kept);
  }
  return kept ? passed(`Changes during a pass followed ${policy}.`) : undefined;
}
