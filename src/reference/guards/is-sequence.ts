import { SEQUENCE } from '../core/shape.ts';
import { kindOf } from '../core/view.ts';
import type { Sequence } from '../types/kinds.ts';

/**
 * Whether `value` claims to be a sequence: a collection with a callable `at`. Arrays and typed
 * arrays do. A string is no collection, and `arguments` has no `at`.
 *
 * @param value Anything. No pass is started, and a getter or a proxy that throws gives `false`.
 * @returns A boolean. It never throws.
 * @cost O(1), plus one reading of the size.
 */
export function isSequence(value: unknown): value is Sequence<unknown> {
  return kindOf(value) === SEQUENCE;
}
