import { SourceCursor } from '../core/closing.ts';
import type { Input } from '../core/input.ts';
import { END, fail, GuardedPass, midStep } from '../core/pass.ts';
import type { Callback } from './array-loop.ts';

const end = END; // As in array-loop.ts.

const generatorNext: Iterator<unknown>['next'] = Object.getPrototypeOf(function* () {}).prototype
  .next;

const NOT_STARTED = 0;
const WAITING = 1;
const RUNNING = 2;
const DONE = 3;

/** Steps an iterator, then maps or filters, and guards itself as `Guard` does. */
class Stage {
  /** What is behind the source, if it is one of these. Stepping that needs no result objects. */
  private readonly inner: Stage | undefined;
  /** The source, if it is a generator. Its `next` can be called directly, and gives an object. */
  private readonly generator: Iterator<unknown> | undefined;
  private state = NOT_STARTED;
  private index = 0;
  /** Whether `inner` or `generator` has ended or thrown, which `source` can't know. */
  private sourceIsOver = false;

  constructor(
    private readonly source: SourceCursor<unknown>,
    private readonly callback: Callback,
    private readonly filters: boolean,
  ) {
    this.inner = StagePass.behind(source);
    this.generator = source.next === generatorNext ? source.iterator : undefined;
  }

  step(): unknown {
    if (this.state >= RUNNING) {
      if (this.state === DONE) return end;
      throw midStep('next');
    }
    this.state = RUNNING;
    const { inner, generator, callback, filters } = this;
    try {
      for (;;) {
        let item: unknown;
        this.sourceIsOver = true;
        if (inner !== undefined) item = inner.step();
        else if (generator !== undefined) {
          const result = generatorNext.call(generator);
          item = result.done === false ? result.value : this.read(result);
        } else item = this.source.step();
        if (item === end) break;
        this.sourceIsOver = false;
        const answer = callback(item, this.index++);
        if (filters === false || answer) {
          this.state = WAITING;
          return filters === false ? answer : item;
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
    return new SourceCursor(this.source.name, { next: () => result }).step();
  }

  private fail(error: unknown): never {
    try {
      fail(this.sourceIsOver ? {} : this.source, error);
    } finally {
      this.state = DONE;
    }
  }

  close(): void {
    if (this.state === DONE) return;
    if (this.state === RUNNING) throw midStep('return');
    this.state = this.state === NOT_STARTED ? DONE : RUNNING;
    try {
      this.source.close();
    } finally {
      this.state = DONE;
    }
  }

  left(): number | undefined {
    if (this.state === DONE) return 0;
    return this.filters ? undefined : this.source.left();
  }
}

export class StagePass extends GuardedPass<unknown> {
  readonly #stage: Stage;

  /** `input` is that of `map` or of `filter`, and is no view of ours. */
  constructor(input: Input<unknown>, callback: Callback, depth: number) {
    const source = input.open() as SourceCursor<unknown>;
    const stage = new Stage(source, callback, input.name === 'filter');
    super(stage, depth);
    this.#stage = stage;
  }

  /** The stage that `cursor` steps, if it is over one of these and no spy is on its `next`. */
  static behind(cursor: SourceCursor<unknown>): Stage | undefined {
    if (cursor.next !== ownNext) return undefined;
    return #stage in cursor.iterator ? cursor.iterator.#stage : undefined;
  }

  override next(): IteratorResult<unknown, undefined> {
    const item = this.#stage.step();
    const done = item === end;
    return { value: done ? undefined : item, done } as IteratorResult<unknown, undefined>;
  }
}

const ownNext = StagePass.prototype.next;
