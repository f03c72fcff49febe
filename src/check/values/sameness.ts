import type { Answer } from '../report.ts';
import { Printer, type Item } from './printer.ts';

export type Equals = (a: unknown, b: unknown) => boolean | undefined;

/** Searching by a caller's `equals` is quadratic, so it gives up after this many calls. */
const MOST_COMPARISONS = 250_000;

/** Whether items are the same. Distinct opaque objects might be, so the answer can be unknown. */
export class Sameness {
  readonly printer = new Printer();
  readonly #equals: Equals | undefined;

  constructor(equals?: Equals) {
    this.#equals = equals;
  }

  ofItem(a: Item, b: Item): Answer {
    if (Object.is(a.value, b.value)) return 'yes';
    if (this.#equals) {
      const equal = this.#equals(a.value, b.value);
      return equal === undefined ? 'unknown' : equal ? 'yes' : 'no';
    }
    if (a.print === b.print) return 'yes';
    return a.outline === b.outline ? 'unknown' : 'no';
  }

  /** The same items in the same order. */
  ofOrder(a: readonly Item[], b: readonly Item[]): Answer {
    const answer = this.#pairwise(a, b);
    // The very same opaque objects, in other places, are in another order.
    return answer === 'unknown' && this.ofItems(a, b) === 'yes' ? 'no' : answer;
  }

  /** The same items, each as often, in any order. */
  ofItems(a: readonly Item[], b: readonly Item[]): Answer {
    if (a.length !== b.length) return 'no';
    if (this.#pairwise(a, b) === 'yes') return 'yes';
    const strangers = unmatched([a, b], (item) => item.value);
    if (this.#equals) return this.#search(strangers);
    const unequal = unmatched(strangers, (item) => item.print);
    if (unequal[0].length === 0) return 'yes';
    return unmatched(unequal, (item) => item.outline)[0].length === 0 ? 'unknown' : 'no';
  }

  /**
   * A function from items to keys that are equal for items that are surely the same. Nothing if
   * `count` items are too many to search by `equals`.
   */
  keyer(count: number): ((item: Item) => unknown) | undefined {
    if (!this.#equals) return (item) => item.print;
    if (count * count > MOST_COMPARISONS) return undefined;
    const met: Item[] = [];
    return (item) => {
      const index = met.findIndex((other) => this.ofItem(other, item) === 'yes');
      return index === -1 ? met.push(item) - 1 : index;
    };
  }

  #pairwise(a: readonly Item[], b: readonly Item[]): Answer {
    if (a.length !== b.length) return 'no';
    let answer: Answer = 'yes';
    for (let index = 0; index < a.length; index++) {
      const pair = this.ofItem(a[index], b[index]);
      if (pair === 'no') return 'no';
      if (pair === 'unknown') answer = 'unknown';
    }
    return answer;
  }

  /** Pairs items that look alike first, which usually leaves nothing to search for. */
  #search(sides: Sides): Answer {
    const same = (a: Item, b: Item) => this.ofItem(a, b) === 'yes';
    const [left, right] = unmatched(sides, (item) => this.printer.surface(item.value), same);
    const candidates = [...right];
    let comparisons = 0;
    for (const item of left) {
      const index = candidates.findIndex((candidate) => same(item, candidate));
      if (index === -1) {
        return candidates.every((other) => this.ofItem(item, other) === 'no') ? 'no' : 'unknown';
      }
      candidates.splice(index, 1);
      comparisons += index + 1;
      if (comparisons > MOST_COMPARISONS) return 'unknown';
    }
    return 'yes';
  }
}

type Sides = readonly [readonly Item[], readonly Item[]];

/** What is left of each side once items with one key are paired off. */
function unmatched(
  [a, b]: Sides,
  keyOf: (item: Item) => unknown,
  confirm: (a: Item, b: Item) => boolean = () => true,
): Sides {
  const waiting = new Map<unknown, Item[]>();
  for (const item of b) {
    const key = keyOf(item);
    const alike = waiting.get(key);
    if (alike) alike.push(item);
    else waiting.set(key, [item]);
  }
  const left = a.filter((item) => {
    const alike = waiting.get(keyOf(item));
    if (!alike?.length || !confirm(item, alike[alike.length - 1])) return true;
    alike.pop();
    return false;
  });
  return [left, [...waiting.values()].flat()];
}
