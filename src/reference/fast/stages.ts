import { SourceCursor } from '../core/closing.ts';
import type { Input } from '../core/input.ts';
import { END, fail, GuardedPass, midStep } from '../core/pass.ts';

export type Callback = (item: unknown, index: number) => unknown;

// V8 takes a private constant for fixed, but reads an imported one afresh and compares it slowly.
const end = END;

const generatorNext: Iterator<unknown>['next'] = Object.getPrototypeOf(function* () {}).prototype
  .next;

const NOT_STARTED = 0;
const WAITING = 1;
const RUNNING = 2;
const DONE = 3;

/** One loop that reads a source, then maps, then filters, and guards itself as `Guard` does. */
export class Stages {
  /** What is behind the source, if it is one of these. Stepping that needs no result objects. */
  private readonly inner: Stages | undefined;
  /** The source, if it is a generator. Its `next` can be called directly, and gives an object. */
  private readonly generator: Iterator<unknown> | undefined;
  private state = NOT_STARTED;
  private index = 0;
  /** Whether `inner` or `generator` has ended or thrown, which `source` can't know. */
  private sourceIsOver = false;

  /** It reads `items` by index, or else steps `source`. */
  constructor(
    private readonly items: readonly unknown[] | undefined,
    private readonly source: SourceCursor<unknown> | undefined,
    private readonly transform: Callback | undefined,
    private readonly keep: Callback | undefined,
  ) {
    this.inner = source && StagesPass.behind(source);
    this.generator = source?.next === generatorNext ? source.iterator : undefined;
  }

  /** Stages over a source that is no view of ours. */
  static over(input: Input<unknown>, transform?: Callback, keep?: Callback): Stages {
    return new Stages(undefined, input.open() as SourceCursor<unknown>, transform, keep);
  }

  step(): unknown {
    if (this.state >= RUNNING) {
      if (this.state === DONE) return end;
      throw midStep('next');
    }
    this.state = RUNNING;
    const { items, inner, generator, transform, keep } = this;
    try {
      for (;;) {
        const index = this.index++;
        let item: unknown;
        if (items !== undefined) {
          if (index >= items.length) break;
          item = items[index];
        } else if (inner !== undefined) {
          this.sourceIsOver = true;
          item = inner.step();
          if (item === end) break;
          this.sourceIsOver = false;
        } else if (generator !== undefined) {
          this.sourceIsOver = true;
          const result = generatorNext.call(generator);
          item = result.done === false ? result.value : this.read(result);
          if (item === end) break;
          this.sourceIsOver = false;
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

  /** The end, or an odd result that `yield*` has passed on. */
  private read(result: unknown): unknown {
    return new SourceCursor(this.source!.name, { next: () => result }).step();
  }

  private fail(error: unknown): never {
    try {
      fail(this.sourceIsOver ? {} : (this.source ?? {}), error);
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

  /** A consumer's loop over `items`, run from inside. No one else has this, so it needs no guard. */
  fold<R>(step: (result: R, item: never, index: number) => R, result: R): R {
    const { transform, keep } = this;
    const items = this.items!;
    for (let index = 0, kept = 0; index < items.length; index++) {
      const item = transform === undefined ? items[index] : transform(items[index], index);
      if (keep === undefined || keep(item, index)) result = step(result, item as never, kept++);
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
  static behind(cursor: SourceCursor<unknown>): Stages | undefined {
    if (cursor.next !== ownNext) return undefined;
    return #stages in cursor.iterator ? cursor.iterator.#stages : undefined;
  }

  override next(): IteratorResult<unknown, undefined> {
    const item = this.#stages.step();
    const done = item === end;
    return { value: done ? undefined : item, done } as IteratorResult<unknown, undefined>;
  }
}

const { next: ownNext, return: ownReturn } = StagesPass.prototype;

/** Whether a spy is on the prototype of these passes, so that none may be skipped. */
export function isSpiedOn(): boolean {
  return StagesPass.prototype.next !== ownNext || StagesPass.prototype.return !== ownReturn;
}
