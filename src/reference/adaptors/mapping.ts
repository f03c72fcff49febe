import { SourceCursor } from '../core/closing.ts';
import { request } from '../core/input.ts';
import { refusal } from '../core/refusal.ts';
import { COLLECTION, offers, readSize, sizeKey } from '../core/shape.ts';
import type { Plan } from '../core/view.ts';

/** What `keys`, `values` and `entries` have in common: a plan that calls that method each pass. */
export function mappingPlan<T>(
  name: 'keys' | 'values' | 'entries',
  mapping: ReadonlyMap<unknown, unknown>,
): Plan<T> {
  if (![name, 'get', 'has'].every((key) => offers(mapping, key)) || !sizeKey(mapping)) {
    const remedy =
      `Pass a Map, or anything with size, get(), has() and ${name}(). ` +
      `For a plain object, use Object.${name}().`;
    throw new TypeError(refusal(name, 'mapping', mapping, remedy));
  }
  // view.live: both ask the mapping each time.
  const size = (): number => readSize(mapping);
  const start = () => new SourceCursor<T>(name, request(mapping[name]()), { size });
  return { name, kind: COLLECTION, depth: 1, rule: { start, size } };
}
