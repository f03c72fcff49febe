// Twins of three async functions. The plain ones spend three promises on an item, and these one.
import type { SourceCursor } from '../async/closing.ts';
import { Input } from '../async/input.ts';
import { end, fail, Guard, isThenable, type Result } from '../async/pass.ts';
import type * as plain from '../async/plain.ts';
import { derive } from '../async/view.ts';
import { requireCount, requireFunction } from '../core/arguments.ts';
import type { Callback } from './array-loop.ts';

export const map: typeof plain.map = (source, transform) => {
  const input = new Input('map', 'source', source);
  requireFunction('map', 'transform', transform);
  return derive(input, () => new Relay(input.open(), Infinity, transform as Callback));
};

export const filter: typeof plain.filter = (source, keep) => {
  const input = new Input('filter', 'source', source);
  requireFunction('filter', 'keep', keep);
  return derive(input, () => new Relay(input.open(), Infinity, undefined, keep as Callback));
};

export const take: typeof plain.take = (source, n) => {
  const input = new Input('take', 'source', source);
  requireCount('take', 'n', n);
  return derive(input, () => new Relay(input.open(), n));
};

/** A guard, an adaptor's step and the source's step, in one `async` function. */
class Relay extends Guard<unknown> {
  private index = 0;

  constructor(
    private readonly source: SourceCursor<unknown>,
    private readonly limit: number,
    private readonly transform?: Callback,
    private readonly keep?: Callback,
  ) {
    super(source);
  }

  override async step(): Promise<Result<unknown>> {
    const turn = this.turns.take();
    if (turn) await turn;
    const { source, transform, keep } = this;
    try {
      while (!this.done && this.index < this.limit) {
        const result = source.read(await source.next());
        if (result.done) break;
        const answer = (transform ?? keep)?.(result.value, this.index);
        this.index++;
        const value = isThenable(answer) ? await answer : answer;
        if (transform) return { value, done: false };
        if (!keep || value) return result;
      }
      this.done = true;
      await source.close();
      return end();
    } catch (error) {
      this.done = true;
      return await fail(source, error);
    } finally {
      this.turns.yield();
    }
  }
}
