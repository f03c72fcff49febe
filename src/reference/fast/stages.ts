import { SourceCursor } from '../core/closing.ts';
import type { Input } from '../core/input.ts';
import { END, fail, type FullCursor, GuardedPass, midStep } from '../core/pass.ts';
import type { Plan } from '../core/view.ts';
import { isPlainArray } from './arrays.ts';

type Callback = (item: unknown, index: number) => unknown;

// V8 takes a private constant for fixed, but reads an imported one afresh and compares it slowly.
const end = END;

const NOT_STARTED = 0;
const WAITING = 1;
const RUNNING = 2;
const DONE = 3;

/** One loop that reads a source, then maps, then filters, and guards itself as `Guard` does. */
export class Stages {
  /** The source, if it is read by index. */
  readonly items: readonly unknown[] | undefined;
  private readonly source: FullCursor<unknown> | undefined;
  /** What is behind the source, if it is one of these. Stepping that needs no result objects. */
  private readonly inner: Stages | undefined;
  private state = NOT_STARTED;
  private index = 0;
  /** Whether `inner` has ended or thrown, which `source` can't know. */
  private innerIsOver = false;

  constructor(
    input: Input<unknown>,
    private readonly transform: Callback | undefined,
    private readonly keep: Callback | undefined,
  ) {
    if (isPlainArray(input)) {
      this.items = input.source as unknown[];
    } else {
      this.source = input.open();
      this.inner = this.source instanceof Stages ? this.source : StagesPass.behind(this.source);
    }
  }

  /** The stages of a `map` or a `filter`. A `filter` takes in a `map` just below it. */
  static of({ name, inputs, rule }: Plan<unknown>, mayFuse: boolean): Stages {
    const callback = rule.argument as Callback;
    if (name === 'map') return new Stages(inputs[0], callback, undefined);
    const below = inputs[0].planFor('request');
    return mayFuse && below?.name === 'map'
      ? new Stages(below.inputs[0], below.rule.argument as Callback, callback)
      : new Stages(inputs[0], undefined, callback);
  }

  step(): unknown {
    if (this.state >= RUNNING) {
      if (this.state === DONE) return end;
      throw midStep('next');
    }
    this.state = RUNNING;
    const { items, inner, transform, keep } = this;
    try {
      for (;;) {
        const index = this.index++;
        let item: unknown;
        if (items !== undefined) {
          if (index >= items.length) break;
          item = items[index];
        } else if (inner !== undefined) {
          this.innerIsOver = true;
          item = inner.step();
          if (item === end) break;
          this.innerIsOver = false;
        } else {
          item = this.source!.step();
          if (item === end) break;
        }
        if (transform !== undefined) item = transform(item, index);
        if (keep === undefined || keep(item, index)) {
          this.state = WAITING;
          return item;
        }
      }
    } catch (error) {
      this.fail(error);
    }
    this.state = DONE;
    return end;
  }

  private fail(error: unknown): never {
    try {
      fail(this.innerIsOver ? {} : (this.source ?? {}), error);
    } finally {
      this.state = DONE;
    }
  }

  close(): void {
    if (this.state === DONE) return;
    if (this.state === RUNNING) throw midStep('return');
    this.state = this.state === NOT_STARTED ? DONE : RUNNING;
    try {
      this.source?.close();
    } finally {
      this.state = DONE;
    }
  }

  left(): number | undefined {
    if (this.state === DONE) return 0;
    if (this.keep) return undefined;
    return this.items ? Math.max(0, this.items.length - this.index) : this.source!.left();
  }

  /** Only for `items`, which need no closing. */
  fold<R>(step: (result: R, item: unknown, index: number) => R, result: R): R {
    const { transform, keep } = this;
    const items = this.items!;
    for (let index = 0, kept = 0; index < items.length; index++) {
      const item = transform === undefined ? items[index] : transform(items[index], index);
      if (keep === undefined || keep(item, index)) result = step(result, item, kept++);
    }
    return result;
  }
}

export class StagesPass extends GuardedPass<unknown> {
  readonly #stages: Stages;

  constructor(stages: Stages, depth: number) {
    super(stages, depth);
    this.#stages = stages;
  }

  /** The stages that `cursor` steps, if it is over one of these and no spy is on its `next`. */
  static behind(cursor: FullCursor<unknown>): Stages | undefined {
    if (!(cursor instanceof SourceCursor) || cursor.next !== ownNext) return undefined;
    return #stages in cursor.iterator ? cursor.iterator.#stages : undefined;
  }

  override next(): IteratorResult<unknown, undefined> {
    const item = this.#stages.step();
    const done = item === end;
    return { value: done ? undefined : item, done } as IteratorResult<unknown, undefined>;
  }
}

const ownNext = StagesPass.prototype.next;
