import { COLLECTION, SEQUENCE } from '../core/shape.ts';
import { kindOf } from '../core/view.ts';
import type { Collection } from '../types/kinds.ts';

/**
 * Whether `value` claims to be a collection: an iterable with a numeric `size` or `length` that is
 * no iterator. The `length` of a string or of a function doesn't count. Only a pass could show that
 * the claim is true.
 *
 * @param value Anything. No pass is started, and a getter or a proxy that throws gives `false`.
 * @returns A boolean. It never throws.
 * @cost O(1), plus one reading of the size.
 */
export function isCollection(value: unknown): value is Collection<unknown> {
  const kind = kindOf(value);
  return kind === COLLECTION || kind === SEQUENCE;
}
