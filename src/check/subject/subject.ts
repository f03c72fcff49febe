import { DEFAULT_LIMIT, DEFAULT_TIMEOUT } from '../option-rules.ts';
import type { Answer } from '../report.ts';
import { isObject, isPromise } from '../values/read.ts';
import { Sameness, type Equals } from '../values/sameness.ts';
import { show } from '../values/show.ts';
import { attempt, disregard, type Task } from '../waiting.ts';
import { ORDER } from './likeness.ts';
import type { CheckOptions } from './options.ts';
import type { Pass } from './pass.ts';
import { Probe } from './probe.ts';

/** The thing being checked: how to make one, and what `observe` has found out about it. */
export class Subject {
  readonly caller: 'check' | 'checkAsync' | 'checkAdaptor';
  readonly options: CheckOptions;
  readonly limit: number;
  readonly timeout: number;
  readonly sameness: Sameness;

  /** The first one that was made, for its shape. */
  value: unknown;
  async = false;
  /** Whether it is its own first pass. */
  isIterator = false;
  /** What a request gives, if it has a callable `next` and gives an iterator at all. */
  gives: 'itself' | 'another' | undefined;
  size: 'size' | 'length' | undefined;

  /** The plain pass: the first over a fresh subject. */
  first!: Pass;
  /** The passes that followed it on the same subject. An iterator has none. */
  readonly repeats: Pass[] = [];
  restarts: Answer = 'unknown';
  /** The pass that showed it not to restart. */
  spent: Pass | undefined;
  /** What undisturbed passes have in common with the first. A probe is held to no more. */
  likeness = ORDER;
  /** Whether its steps take real time, so that probes have to be few. */
  slow = false;
  /** Whether `make` has given one object twice. */
  shared = false;
  /** Whether the later subjects were spent from the start: `make` hands out one source again. */
  stale = false;
  /** Whether a `return` has outlasted the timeout. Waiting for each one would take too long. */
  closingStalls = false;
  probes = 0;

  readonly #make: () => unknown;
  readonly #made = new WeakSet<object>();

  constructor(caller: Subject['caller'], make: () => unknown, options: CheckOptions) {
    this.caller = caller;
    this.options = options;
    this.limit = options.limit ?? DEFAULT_LIMIT;
    this.timeout = options.timeout ?? DEFAULT_TIMEOUT;
    this.sameness = new Sameness(options.equals && this.#guarded(options.equals));
    this.#make = make;
  }

  get protocol(): symbol {
    return this.async ? Symbol.asyncIterator : Symbol.iterator;
  }

  /**
   * Runs `body` on a fresh subject, then closes whatever it left open. Probes never overlap, so a
   * caller's `mutate` may go by the subject that `make` gave last.
   */
  *probe<T>(body: (probe: Probe) => Task<T>): Task<T> {
    this.probes++;
    const probe = new Probe(this, yield* this.#fresh());
    try {
      return yield* body(probe);
    } finally {
      if (this.isIterator && probe.passes.length === 0) probe.open();
      for (const pass of probe.passes) yield* pass.release();
    }
  }

  /** A sentence on the option `as`, for a caller who has that option and hasn't used it. */
  hint(sentence: string): string {
    return this.options.as || this.caller === 'checkAdaptor' ? '' : ` ${sentence}`;
  }

  needsAsync(what: string): TypeError {
    return new TypeError(`check: make gave ${what}. Use await checkAsync(make) for that.`);
  }

  *#fresh(): Task<unknown> {
    const { caller } = this;
    const make = caller === 'checkAdaptor' ? 'adapt' : 'make';
    let made = attempt(this.#make);
    if (made.type === 'value' && isPromise(made.value)) {
      if (caller === 'check') {
        disregard(made.value);
        throw this.needsAsync('a promise');
      }
      made = yield made.value;
    }
    if (made.type === 'error') throw this.#blame(make, made.error);
    if (made.type === 'stalled') {
      throw new Error(
        `${caller}: ${make} gave no subject within ${this.timeout} ms. Raise options.timeout.`,
      );
    }
    if (!isObject(made.value)) return made.value;
    this.shared ||= this.#made.has(made.value);
    if (this.shared && this.isIterator) {
      throw new TypeError(
        `${caller}: ${make} gave the same iterator twice, but each probe uses one up. ` +
          `Create it inside the function: ${caller}(() => songs.values()).`,
      );
    }
    this.#made.add(made.value);
    return made.value;
  }

  #guarded(equals: Equals): Equals {
    return (a, b) => {
      try {
        return equals(a, b);
      } catch (error) {
        throw this.#blame('options.equals', error);
      }
    };
  }

  #blame(culprit: string, cause: unknown): Error {
    return new Error(`${this.caller}: ${culprit} threw ${show(cause)}`, { cause });
  }
}
