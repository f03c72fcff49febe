import type { Input } from '../core/input.ts';

/** Where each source of a `concat` lies among its indexes. Making one reads every source's size. */
export class Layout<T> {
  /** The sources in order, with each nested `concat` replaced by its own. */
  readonly sources: Input<T>[] = [];
  /** The index at which each source starts, and then the whole size. */
  readonly #starts = [0];
  /** The indexes read since `holds` was last asked, and before that. */
  #read: number[] = [];
  #watched: number[] = [];

  constructor(inputs: readonly Input<T>[]) {
    const waiting = inputs.toReversed();
    for (let input = waiting.pop(); input; input = waiting.pop()) {
      const plan = input.planFor('size') && input.planFor('at');
      if (plan?.name === 'concat') {
        for (const inner of plan.inputs!.toReversed()) waiting.push(inner as Input<T>);
      } else {
        this.sources.push(input);
        this.#starts.push(this.size + input.size());
      }
    }
  }

  get size(): number {
    return this.#starts.at(-1)!;
  }

  item(index: number): T {
    // A callback has shrunk a source since the index was found to be in range.
    if (index >= this.size) return undefined as T;
    const k = this.#sourceAt(index);
    this.#read.push(index);
    return this.sources[k].item(index - this.#starts[k]);
  }

  /** Whether the sources that the next step of a pass by index can reach still have their sizes. */
  holds(): boolean {
    if (this.#read.length > 0) this.#watched = this.#read.splice(0);
    return this.#watched.every((index) => {
      for (let k = this.#sourceAt(index - 1), last = this.#sourceAt(index + 1); k <= last; k++) {
        if (this.#starts[k] + this.sources[k].size() !== this.#starts[k + 1]) return false;
      }
      return true;
    });
  }

  /** The last source that starts at or before `index`, by bisection. */
  #sourceAt(index: number): number {
    let [low, high] = [0, this.sources.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.#starts[middle] <= index) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
