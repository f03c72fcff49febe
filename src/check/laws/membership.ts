import { allOf, inconclusive, passed, skipped, STALLED, type Ruling } from '../ruling.ts';
import { repeatsDiffer, reproduced } from '../subject/likeness.ts';
import { anEnd, aSecondPass, onlyIf, someItems, unfinished } from '../subject/needs.ts';
import type { Probe } from '../subject/probe.ts';
import type { Subject } from '../subject/subject.ts';
import { hasMethod, isObject, offers, orElse } from '../values/read.ts';
import { showSettled } from '../values/show.ts';
import type { Task } from '../waiting.ts';
import type { Law } from './law.ts';
import { sampleIndexes } from './sequence.ts';

const testsOf = ({ value }: Subject): string[] =>
  ['includes', 'has'].filter((method) => offers(value, method));

const aTest = onlyIf((it) => testsOf(it).length, 'The subject offers neither includes nor has.');

const isKeyed = ({ value }: Probe): boolean => hasMethod(value, 'keys') && hasMethod(value, 'has');

function* membersOf(probe: Probe, method: string): Task<unknown[]> {
  const byKey = method === 'has' && isKeyed(probe);
  const pass = byKey ? yield* probe.openOn('keys', 'keys') : probe.open();
  return (yield* pass.finish()).items.map((item) => item.value);
}

export const membership: Law = {
  clause: 'collection.membership',
  level: 'must',
  tier: 'collection',
  needs: [aTest, someItems, aSecondPass],
  *ofSubject(subject) {
    const rulings: Ruling[] = [];
    for (const method of testsOf(subject)) {
      rulings.push(yield* subject.probe((probe) => askAboutMembers(probe, method)));
    }
    return allOf(rulings);
  },
};

function* askAboutMembers(probe: Probe, method: string): Task<Ruling> {
  const members = yield* membersOf(probe, method);
  if (members.length === 0) return inconclusive('There were no members to ask about.');
  // A hand-written test is likeliest to be wrong about a falsy member.
  const falsy = new Set(members.filter((member) => !member));
  for (const member of [...sampleIndexes(members.length).map((i) => members[i]), ...falsy]) {
    const answer = yield* probe.ask(method, member);
    if (answer.type === 'stalled') return STALLED;
    if (answer.type === 'value') {
      if (isObject(answer.value)) return skipped(`Its ${method} gives an object: it is no test.`);
      if (answer.value) continue;
    }
    const keyed = isKeyed(probe);
    if (keyed && method === 'includes' && (yield* includesValueOf(probe, member))) continue;
    probe.note(method, member, answer);
    const what = keyed && method === 'has' ? 'one of keys()' : 'an item that a pass gave';
    const mismatch = { expected: 'true', actual: showSettled(answer) };
    return probe.fail(`${method} did not accept ${what}.`, mismatch);
  }
  return passed('Every member that was tried was accepted.');
}

/** A mapping's items are entries. Its `includes` may be about their values, as `has` is about keys. */
function* includesValueOf(probe: Probe, item: unknown): Task<boolean> {
  const entry = orElse(() => (Array.isArray(item) ? [...item] : []), []);
  if (entry.length !== 2) return false;
  const answers = [yield* probe.ask('has', entry[0]), yield* probe.ask('includes', entry[1])];
  return answers.every((answer) => answer.type === 'value' && answer.value === true);
}

export const lookupChangesNothing: Law = {
  clause: 'reiterable.lookup-changes-nothing',
  level: 'must',
  tier: 'reiterable',
  needs: [aTest, someItems, aSecondPass, anEnd],
  mutates: true,
  *ofSubject(subject) {
    if (repeatsDiffer(subject)) {
      return inconclusive('Passes differ even with no lookup between them.');
    }
    const rulings: Ruling[] = [];
    for (const method of testsOf(subject)) {
      rulings.push(yield* reproduced(subject, (probe) => lookUp(probe, method)));
    }
    return allOf(rulings);
  },
};

function* lookUp(probe: Probe, method: string): Task<Ruling> {
  const members = yield* membersOf(probe, method);
  const before = yield* probe.open().finish();
  const present = [...new Set([0, members.length >> 1, members.length - 1])].map((i) => members[i]);
  // One lookup may undo another, so each is followed by a pass.
  for (const value of [...present, ...present.flatMap((member) => strangers(member, members))]) {
    probe.note(method, value, yield* probe.ask(method, value));
    const after = yield* probe.open().finish();
    if (after.stalled || !before.ended) return unfinished(probe.subject, after);
    if (after.ended && probe.subject.sameness.ofItems(before.items, after.items) !== 'no') continue;
    return probe.fail(`A call of ${method} changed the items of a later pass.`, {
      expected: `as before, in any order: ${before.describe()}`,
      actual: after.describe(),
    });
  }
  return passed('Lookups of present and absent values left the items as they were.');
}

/** Values of a member's type that are unlikely to be members. */
function strangers(member: unknown, members: readonly unknown[]): unknown[] {
  const absent = (...values: unknown[]) => values.filter((value) => !members.includes(value));
  if (typeof member === 'number') return absent(member + 1, member - 1, member + 7919).slice(0, 1);
  if (typeof member === 'bigint') return absent(member + 1n, member + 7919n).slice(0, 1);
  if (typeof member === 'string') return absent(`${member}x`);
  if (typeof member === 'boolean') return absent(!member);
  if (typeof member === 'symbol') return [Symbol()];
  if (!isObject(member)) return [];
  const other = (field: unknown) => (isObject(field) ? field : (strangers(field, [])[0] ?? field));
  return orElse(() => {
    if (Array.isArray(member)) return [member.map(other)];
    const fields = Object.entries(member).map(([key, field]) => [key, other(field)]);
    return [Object.setPrototypeOf(Object.fromEntries(fields), Object.getPrototypeOf(member))];
  }, []);
}
