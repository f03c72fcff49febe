import { END, midStep } from '../core/pass.ts';

export type Callback = (item: unknown, index: number) => unknown;

/** An array that may be read by index, and what to do with each item: map it, then filter it. */
export interface Loop {
  readonly items: readonly unknown[];
  readonly transform: Callback | undefined;
  readonly keep: Callback | undefined;
}

// V8 takes a private constant for fixed, but reads an imported one afresh and compares it slowly.
const end = END;

const WAITING = 0;
const RUNNING = 1;
const DONE = 2;

/** Runs a loop from inside, for a consumer. No one else can step it, so it needs no guard. */
export function fold<R>(
  { items, transform, keep }: Loop,
  step: (result: R, item: never, index: number) => R,
  result: R,
): R {
  for (let index = 0, kept = 0; index < items.length; index++) {
    const item = transform === undefined ? items[index] : transform(items[index], index);
    if (keep === undefined || keep(item, index)) result = step(result, item as never, kept++);
  }
  return result;
}

/** Runs a loop a step at a time, and guards itself. It has nothing to close. */
export class LoopCursor implements Loop {
  private state = WAITING;
  private index = 0;

  constructor(
    readonly items: readonly unknown[],
    readonly transform: Callback | undefined,
    readonly keep: Callback | undefined,
  ) {}

  step(): unknown {
    return this.stepWith(this.transform, this.keep);
  }

  /** `step`, for a caller that has the same callbacks at hand. */
  stepWith(transform: Callback | undefined, keep: Callback | undefined): unknown {
    if (this.state !== WAITING) {
      if (this.state === DONE) return end;
      throw midStep('next');
    }
    this.state = RUNNING;
    const { items } = this;
    try {
      for (let index = this.index; index < items.length; index++) {
        this.index = index + 1;
        const item = transform === undefined ? items[index] : transform(items[index], index);
        if (keep === undefined || keep(item, index)) {
          this.state = WAITING;
          return item;
        }
      }
    } catch (error) {
      this.state = DONE;
      throw error;
    }
    this.state = DONE;
    return end;
  }

  close(): void {
    if (this.state === RUNNING) throw midStep('return');
    this.state = DONE;
  }

  left(): number | undefined {
    if (this.state === DONE) return 0;
    return this.keep ? undefined : Math.max(0, this.items.length - this.index);
  }
}
