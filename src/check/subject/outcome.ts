import type { Item, Printer } from '../values/printer.ts';
import { hasMethod, isObject } from '../values/read.ts';
import { counted, show, showList, showSettled } from '../values/show.ts';
import { disregard, unawaited, type Settled } from '../waiting.ts';

/** How a call of `next` or `return` turned out. The protocol allows only the first three. */
export type Outcome =
  | { type: 'item'; item: Item; result: object }
  | { type: 'end' }
  | { type: 'error'; error: unknown }
  | { type: 'invalid'; what: string }
  | { type: 'stalled' };

export const PROMISED: Outcome = { type: 'invalid', what: 'a promise (not a result object)' };

export function outcomeOf(settled: Settled, printer: Printer): Outcome {
  if (settled.type !== 'value') return settled;
  const result = settled.value;
  if (!isObject(result)) return { type: 'invalid', what: `${show(result)} (not a result object)` };
  if (hasMethod(result, 'then')) {
    disregard(result);
    return PROMISED;
  }
  try {
    if (result.done) return { type: 'end' };
    return { type: 'item', item: printer.item(unawaited(result.value)), result };
  } catch (error) {
    return { type: 'invalid', what: `a result whose getter throws ${show(error)}` };
  }
}

export function showOutcome(outcome: Outcome): string {
  if (outcome.type === 'item') return show(outcome.item.value);
  if (outcome.type === 'end') return 'the end';
  return outcome.type === 'invalid' ? outcome.what : showSettled(outcome);
}

export function showItems(items: readonly Item[]): string {
  if (items.length === 0) return 'no items';
  return `${counted(items.length, 'item')} (${showList(items, (item) => show(item.value))})`;
}
