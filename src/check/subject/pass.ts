import { failed, type Ruling } from '../ruling.ts';
import type { Item } from '../values/printer.ts';
import { hasMethod, invoke } from '../values/read.ts';
import { showSettled } from '../values/show.ts';
import { attempt, disregard, unawaited, type Settled, type Task } from '../waiting.ts';
import { outcomeOf, showItems, showOutcome, type Outcome } from './outcome.ts';
import type { Probe } from './probe.ts';

/** A pass is cut short once its items weigh this much in all, if each still outweighs the last. */
const MOST_WEIGHT = 10_000_000;

/** One pass of a probe, and what it has given. */
export class Pass {
  readonly name: string;
  readonly iterator: unknown;
  /** Why the request gave no iterator. Every step then has this outcome. */
  readonly refusal: Outcome | undefined;
  readonly items: Item[] = [];
  /** The result that held each item. */
  readonly results: object[] = [];
  /** The first outcome that wasn't an item. */
  stop: Outcome | undefined;
  closed = false;
  /** Why `walk` gave up before its count, if it did. */
  cutShort: 'time' | 'weight' | undefined;
  readonly #probe: Probe;
  #latest: Outcome | undefined;

  constructor(probe: Probe, name: string, iterator: unknown, refusal?: Outcome) {
    this.#probe = probe;
    this.name = name;
    this.iterator = iterator;
    this.refusal = this.stop = refusal;
  }

  get ended(): boolean {
    return this.stop?.type === 'end';
  }

  get stalled(): boolean {
    return this.stop?.type === 'stalled';
  }

  get closable(): boolean {
    return hasMethod(this.iterator, 'return');
  }

  /** Calls `next` now, and gives a task that awaits it. */
  step(): Task<Outcome> {
    return this.#await(this.refusal ? undefined : this.#next());
  }

  /** Steps until it has given `count` items in all, or stops. */
  *take(count: number): Task<this> {
    // This loop is where the time goes, so it doesn't make a task for each step.
    while (!this.stop && this.items.length < count) {
      const called = this.#next();
      this.#record(
        this.#probe.subject.async && called.type === 'value' ? yield called.value : called,
      );
    }
    return this;
  }

  /** Like `take`, but past `least` items it gives up when time runs out or the items grow too big. */
  *walk(count: number, least: number): Task<this> {
    const deadline = Date.now() + this.#probe.subject.timeout;
    let weight = 0;
    let rises = 0;
    while (!this.stop && !this.cutShort && this.items.length < count) {
      yield* this.take(this.items.length + 1);
      const [before = 0, now = 0] = this.items.slice(-2).map((item) => item.weight);
      weight += now;
      rises = now > before ? rises + 1 : now < before ? 0 : rises;
      if (this.stop) break;
      if (weight > MOST_WEIGHT && rises >= 4) this.cutShort = 'weight';
      else if (this.items.length >= least && Date.now() > deadline) this.cutShort = 'time';
    }
    return this;
  }

  /**
   * Goes as far as the plain pass did, or `most` items if that is less. If that pass ended, it goes
   * to its own end, however a mutation has moved that.
   */
  *finish(most = Infinity): Task<this> {
    const { first, limit } = this.#probe.subject;
    const count = first.items.length;
    if (!first.ended) return yield* this.take(Math.min(most, first.cutShort ? first.cheap : count));
    // Time can't cut it short before this, or a busy machine would make a sound pass look endless.
    yield* this.take(2 * count + 16);
    return this.stop ? this : yield* this.walk(limit + 1, 0);
  }

  /** How many items of a pass that was cut short cost little to take again. */
  get cheap(): number {
    return Math.min(16, Math.ceil(this.items.length / 2));
  }

  *close(): Task<Outcome> {
    const { subject, steps } = this.#probe;
    this.closed = true;
    const answer = yield* this.#probe.call(() => invoke(this.iterator, 'return'));
    if (answer.type === 'stalled') subject.closingStalls = true;
    steps.add(`${this.name}.return()`, () => showSettled(answer), this);
    return outcomeOf(answer, subject.sameness.printer);
  }

  /** Closes the pass if it may still hold something. */
  *release(): Task<void> {
    const latest = this.#latest?.type;
    if (latest === 'end' || latest === 'error' || this.closed || !this.closable) return;
    // An async generator's `return` waits behind a pending step.
    if (latest !== 'stalled' && !this.#probe.subject.closingStalls)
      return void (yield* this.close());
    this.closed = true;
    attempt(() => disregard(invoke(this.iterator, 'return')));
  }

  describe(): string {
    const { refusal, items, stop } = this;
    if (!refusal) return showItems(items) + (stop ? `, then ${showOutcome(stop)}` : ' so far');
    return `the request ${refusal.type === 'error' ? '' : 'gives '}${showOutcome(refusal)}`;
  }

  /** A failure that the calls up to this pass's last show. */
  fail(message: string, expected: string, actual = this.describe()): Ruling {
    return failed(message, this.#probe.steps.upTo(this), { expected, actual });
  }

  #next(): Settled {
    try {
      return { type: 'value', value: unawaited((this.iterator as Iterator<unknown>).next()) };
    } catch (error) {
      return { type: 'error', error };
    }
  }

  *#await(called: Settled | undefined): Task<Outcome> {
    if (!called) return this.refusal!;
    const { async } = this.#probe.subject;
    return this.#record(async && called.type === 'value' ? yield called.value : called);
  }

  #record(settled: Settled): Outcome {
    const outcome = outcomeOf(settled, this.#probe.subject.sameness.printer);
    if (outcome.type === 'item') {
      this.items.push(outcome.item);
      this.results.push(outcome.result);
    } else this.stop ??= outcome;
    this.#latest = outcome;
    this.#probe.steps.add(`${this.name}.next()`, () => showOutcome(outcome), this);
    return outcome;
  }
}
