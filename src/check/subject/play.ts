import { STALLED, type Mismatch, type Ruling } from '../ruling.ts';
import { showSettled } from '../values/show.ts';
import type { Task } from '../waiting.ts';
import { control, knownSteps, NOTHING, ORDER, reproduced, shortfall } from './likeness.ts';
import { shortOrders, withoutTopic, type Order, type Topic } from './orders.ts';
import { showOutcome, type Outcome } from './outcome.ts';
import type { Pass } from './pass.ts';
import type { Probe } from './probe.ts';
import type { Subject } from './subject.ts';

interface Orders {
  /** The most telling ones, which are all that a slow subject gets. */
  always: Order[];
  unlessSlow: Order[];
}

/**
 * Plays every short order of calls on a topic, then the law's own, and gives a ruling only if one
 * goes wrong. The first to go wrong is thus a shortest one.
 */
export function* playAll(
  subject: Subject,
  topic: Topic,
  fault: string,
  { always, unlessSlow }: Orders,
): Task<Ruling | undefined> {
  const short = subject.slow ? [] : shortOrders(topic, subject.async ? 4 : 5);
  const excused = new Set<string>();
  for (const order of [...short, ...always, ...(subject.slow ? [] : unlessSlow)]) {
    if (!isPlayable(subject, order)) continue;
    if (excused.size > 0 && excused.has(String(withoutTopic(topic, order)))) continue;
    const found = yield* reproduced(subject, (probe) => play(probe, order, fault));
    if (!found) continue;
    const plain = found !== STALLED && withoutTopic(topic, order);
    if (!plain || !(yield* subject.probe((probe) => play(probe, plain, fault)))) return found;
    excused.add(String(plain));
  }
}

const closes = (order: Order): boolean => order.includes('close a') || order.includes('close b');

function isPlayable(subject: Subject, order: Order): boolean {
  const { first, size, restarts, closingStalls } = subject;
  if (!size && order.includes('size')) return false;
  if (restarts !== 'yes' && order.includes('request b')) return false;
  if (closes(order) && (closingStalls || !first.closable)) return false;
  // Past what is known of a pass that didn't end, a step may throw or wait for ever.
  return (
    first.ended || order.filter((call) => call.startsWith('step')).length <= knownSteps(subject)
  );
}

export function* play(probe: Probe, order: Order, fault: string): Task<Ruling | undefined> {
  const mismatch = yield* perform(probe, order);
  if (mismatch) return probe.fail(fault, mismatch);
  const stalled = probe.passes.some((pass) => pass.stalled);
  return stalled || (probe.subject.closingStalls && closes(order)) ? STALLED : undefined;
}

/** Makes the calls, and holds the answer to the last against a model: the plain pass. */
function* perform(probe: Probe, order: Order): Task<Mismatch | undefined> {
  const { subject } = probe;
  const passes: Pass[] = [];
  for (let index = 0; index < order.length; index++) {
    const call = order[index];
    const judged = index === order.length - 1;
    const slot = call.endsWith(' b') ? 1 : 0;
    const pass = passes[slot];

    if (call === 'size') {
      const size = probe.read(subject.size!);
      const count = subject.first.items.length;
      if (!judged || (size.type === 'value' && size.value === count)) continue;
      yield* control(subject);
      if (subject.likeness === NOTHING) return undefined;
      return { expected: `${count}, as before`, actual: showSettled(size) };
    } else if (call === 'alternate') {
      for (let count = 1; count <= knownSteps(subject); count++) {
        for (const each of passes) yield* each.take(count);
      }
      return (yield* shortfall(subject, passes[0])) ?? (yield* shortfall(subject, passes[1]));
    } else if (call.startsWith('request')) {
      passes[slot] = probe.open();
    } else if (call.startsWith('close')) {
      // A request that was refused is another order's to report.
      if (!pass.closable) return undefined;
      const outcome = yield* pass.close();
      if (outcome.type === 'stalled') return undefined;
      if (!judged || outcome.type === 'end') continue;
      const actual = outcome.type === 'item' ? 'a result that is not done' : showOutcome(outcome);
      return { expected: 'a result with done: true', actual };
    } else if (call.startsWith('step')) {
      const outcome = yield* pass.step();
      if (judged) return yield* judgeStep(subject, pass, outcome);
      if (outcome.type === 'stalled') return undefined;
    } else if (judged) {
      return yield* shortfall(subject, pass);
    } else {
      // To empty a pass is to take all its items without seeing its end.
      const spared = call.startsWith('empty') && subject.first.ended ? 1 : 0;
      yield* pass.take(knownSteps(subject) - spared);
    }
  }
}

function* judgeStep(subject: Subject, pass: Pass, outcome: Outcome): Task<Mismatch | undefined> {
  if (pass.closed) {
    if (outcome.type === 'end') return undefined;
    return { expected: `the end, since ${pass.name} was closed`, actual: showOutcome(outcome) };
  }
  const { first, likeness, sameness } = subject;
  const expected = first.items[pass.items.length - 1];
  const odd =
    outcome.type !== 'item' ||
    !expected ||
    (likeness === ORDER && sameness.ofItem(expected, outcome.item) === 'no');
  // An odd step proves nothing, as order may differ. It is a reason to see the whole pass.
  return odd ? yield* shortfall(subject, pass) : undefined;
}
