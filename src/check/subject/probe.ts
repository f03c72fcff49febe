import { failed, inconclusive, type Mismatch, type Ruling } from '../ruling.ts';
import { Steps } from '../steps.ts';
import { get, hasMethod, invoke, isObject, isPromise } from '../values/read.ts';
import { show, showSettled } from '../values/show.ts';
import { attempt, disregard, unawaited, type Settled, type Task } from '../waiting.ts';
import { showOutcome, type Outcome } from './outcome.ts';
import { Pass } from './pass.ts';
import type { Subject } from './subject.ts';

export type Mutation = 'append' | 'remove' | 'replace';

export function mutationsOf({ options }: Subject): Mutation[] {
  return (['append', 'remove', 'replace'] as const).filter((name) => options.mutate?.[name]);
}

/** One fresh subject, and the calls made on it. Nothing that the subject throws gets past it. */
export class Probe {
  readonly subject: Subject;
  readonly value: unknown;
  readonly passes: Pass[] = [];
  readonly steps = new Steps();

  constructor(subject: Subject, value: unknown) {
    this.subject = subject;
    this.value = value;
    this.steps.add('subject = make()');
  }

  /** Starts a pass as a loop does. An iterator's first pass is the iterator itself. */
  open(): Pass {
    const { isIterator, gives } = this.subject;
    if (!isIterator || this.passes.length > 0) return this.request();
    return gives === 'itself' ? this.request('subject') : this.adopt('subject', this.value);
  }

  request(name = (10 + (this.passes.length % 26)).toString(36)): Pass {
    const { protocol } = this.subject;
    const given = attempt(() => invoke(this.value, protocol));
    const refusal = refusalIn(given);
    const pass = this.adopt(name, given.type === 'value' ? given.value : undefined, refusal);
    const call = `subject[${protocol.description}]()`;
    if (refusal) this.steps.add(call, () => showOutcome(refusal), pass);
    else this.steps.add(name === 'subject' ? call : `${name} = ${call}`, undefined, pass);
    return pass;
  }

  /** Takes charge of an iterator, to record its steps and to close it. */
  adopt(name: string, iterator: unknown, refusal?: Outcome): Pass {
    const pass = new Pass(this, name, iterator, refusal);
    this.passes.push(pass);
    return pass;
  }

  /** Starts a pass over what a method of the subject gives, such as `keys()`. */
  *openOn(method: string, name: string): Task<Pass> {
    let given = yield* this.call(() => invoke(this.value, method));
    if (given.type === 'value') {
      const { value } = given;
      const protocol = [this.subject.protocol, Symbol.iterator].find((key) =>
        hasMethod(value, key),
      );
      if (protocol) given = attempt(() => invoke(value, protocol));
    }
    this.steps.add(`${name} = a pass over subject.${method}()`);
    return this.adopt(name, given.type === 'value' ? given.value : undefined, refusalIn(given));
  }

  read(key: string): Settled {
    const answer = attempt(() => unawaited(get(this.value, key)));
    this.steps.add(`subject.${key}`, () => showSettled(answer));
    return answer;
  }

  /** Calls a method of the subject. A law makes hundreds of these, and `note`s those that matter. */
  ask(method: string, argument: unknown): Task<Settled> {
    return this.call(() => invoke(this.value, method, argument));
  }

  note(method: string, argument: unknown, answer: Settled): void {
    this.steps.add(`subject.${method}(${show(argument)})`, () => showSettled(answer));
  }

  /** Makes a call, and awaits its answer if the subject is async. */
  *call(call: () => unknown): Task<Settled> {
    const called = attempt(() => unawaited(call()));
    return this.subject.async && called.type === 'value' ? yield called.value : called;
  }

  /** Applies one of the caller's mutations, and gives a ruling only if that went wrong. */
  *mutate(name: Mutation): Task<Ruling | undefined> {
    let answer = attempt(() => this.subject.options.mutate?.[name]?.(this.value));
    if (answer.type === 'value' && isPromise(answer.value)) {
      if (this.subject.caller === 'check') disregard(answer.value);
      else answer = yield answer.value;
    }
    this.steps.add(`mutate.${name}(subject)`);
    if (answer.type === 'value') return undefined;
    return inconclusive(`options.mutate.${name} did not work: ${showSettled(answer)}.`);
  }

  /** A failure that the calls so far show. */
  fail(message: string, mismatch: Mismatch): Ruling {
    return failed(message, this.steps.about(), mismatch);
  }
}

function refusalIn(given: Settled): Outcome | undefined {
  if (given.type !== 'value') return given;
  if (isObject(given.value) && hasMethod(given.value, 'next')) return undefined;
  if (hasMethod(given.value, 'then')) disregard(given.value);
  return { type: 'invalid', what: `${show(given.value)} (no next method)` };
}
