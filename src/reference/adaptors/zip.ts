import { requireArray, requireChoice, requireOptions } from '../core/arguments.ts';
import { closeBackwards } from '../core/closing.ts';
import { Input } from '../core/input.ts';
import { type Cursor, END, type End, fail, type FullCursor } from '../core/pass.ts';
import { derive } from '../core/view.ts';
import type { Row, Weakest } from '../types/inference.ts';
import type { Source } from '../types/kinds.ts';

type Mode = 'shortest' | 'longest' | 'strict';

/** The options of {@link zip}. */
export interface ZipOptions<
  M extends 'shortest' | 'longest' | 'strict' = 'shortest' | 'longest' | 'strict',
  Padding extends readonly unknown[] = readonly unknown[],
> {
  /**
   * What happens when the sources differ in size. `'shortest'`, the default, ends with the first
   * source to end. `'longest'` pads until all have ended. `'strict'` throws a `TypeError`.
   */
  readonly mode?: M;
  /**
   * In the mode `'longest'`, what stands in for each source after its end, by position. A source
   * with no entry is padded with `undefined`. The other modes ignore it.
   */
  readonly padding?: Padding;
}

type Round<Sources extends readonly unknown[], M, Padding> = 'longest' extends M
  ? {
      -readonly [K in keyof Sources]:
        | Row<Sources>[K]
        | (K extends `${number}` & keyof Padding
            ? Padding[K]
            : Padding[number & keyof Padding] | undefined);
    }
  : Row<Sources>;

/**
 * The items of several sources side by side, as a new array for each round.
 *
 * The modes and the order of closing are those of `Iterator.zip`: a round steps the sources from
 * first to last, and when the pass stops early, those still open are closed from last to first. So
 * in the mode `'shortest'` the items already taken in the last round are lost, which
 * {@link zipLossless} avoids. Unlike `Iterator.zip`, it accepts strings as sources, and takes
 * `sources` and `padding` only as arrays, which it copies. With no sources it is empty.
 * An iterator that appears twice counts as two sources, and so is closed twice.
 *
 * @param sources An array of iterables or iterators.
 * @param options The `mode`, and the `padding` for the mode `'longest'`.
 * @returns The kind of the weakest source: an iterator if any is one, and otherwise a view.
 * @cost O(k) for k sources: to make, and on top of the sources' own for a step, `size` and `at`.
 * @throws TypeError if `sources` is not an array of iterables or iterators.
 * @throws TypeError if an option or the `mode` is unknown, or `padding` is not an array.
 * @throws TypeError if, in the mode `'strict'`, a step, `size` or `at` finds that the sources
 * differ in size.
 * @throws RangeError if a source is already 1,000 adaptors deep.
 */
export function zip<
  Sources extends readonly Source<unknown>[] | [],
  M extends 'shortest' | 'longest' | 'strict' = 'shortest',
  Padding extends readonly unknown[] | [] = [],
>(
  sources: Sources,
  options: ZipOptions<M, Padding> = {},
): Weakest<Sources, Round<Sources, M, Padding>> {
  requireArray('zip', 'sources', sources, 'sources, as in zip([a, b])');
  const inputs = Array.from(sources, (source, k) => new Input('zip', `sources[${k}]`, source));
  requireOptions('zip', options, ['mode', 'padding']);
  const { mode = 'shortest', padding = [] } = options;
  requireChoice('zip', 'mode', mode, ['shortest', 'longest', 'strict']);
  requireArray('zip', 'padding', padding, 'one value for each source');
  const pads = inputs.map((_, k) => padding[k]);

  return derive('zip', inputs, {
    start: () => roundsOf(inputs, mode, pads),
    size() {
      const sizes = inputs.map((input) => input.size());
      if (mode === 'strict' && new Set(sizes).size > 1) {
        throw uneven(`the sources have the sizes ${sizes.join(', ')}`);
      }
      return countRounds(sizes, mode);
    },
    item: (index) => inputs.map((input, k) => (index < input.size() ? input.item(index) : pads[k])),
  });
}

function roundsOf(
  inputs: readonly Input<unknown>[],
  mode: Mode,
  padding: readonly unknown[],
): Cursor<unknown[]> {
  // A pass for each source. In the mode 'longest', `undefined` once it has ended.
  const passes: (FullCursor<unknown> | undefined)[] = [];
  let unfinished = inputs.length;
  const close = (): void => closeBackwards(passes);
  try {
    for (const input of inputs) passes.push(input.open());
  } catch (error) {
    fail({ close }, error);
  }

  /** Ends the whole pass, because the source at `ended` has. */
  function endWith(ended: number): End {
    if (mode === 'strict') {
      if (ended > 0) throw uneven(`sources[${ended}] ended before sources[0]`);
      const longer = passes.findIndex((pass, k) => k > 0 && pass!.step() !== END);
      if (longer !== -1) throw uneven(`sources[0] ended before sources[${longer}]`);
    }
    close(); // consumer.closes: to the other sources, this is an early exit.
    return END;
  }

  return {
    step() {
      const round = new Array<unknown>(passes.length); // iterator.results-unshared
      for (let k = 0; k < passes.length; k++) {
        const pass = passes[k];
        round[k] = pass ? pass.step() : END; // consumer.stops-at-done
        if (round[k] !== END) continue;
        if (mode !== 'longest') return endWith(k);
        if (pass) unfinished--;
        passes[k] = undefined;
        round[k] = padding[k];
      }
      return unfinished > 0 ? round : END;
    },
    close,
    left() {
      const sizes = passes.map((pass) => (pass ? pass.left() : 0));
      return sizes.every((size) => size !== undefined) ? countRounds(sizes, mode) : undefined;
    },
  };
}

function countRounds(sizes: readonly number[], mode: Mode): number {
  const pick = mode === 'longest' ? Math.max : Math.min;
  return sizes.reduce((a, b) => pick(a, b), sizes[0] ?? 0);
}

function uneven(finding: string): TypeError {
  return new TypeError(
    `zip: ${finding}, but the mode is "strict". Pass sources of one size, or use another mode.`,
  );
}
