import { COLLECTION, ITERABLE, ITERATOR, type Kind, SEQUENCE } from './kind.ts';
import { hasMethod, hasSize, isString } from './shape.ts';
import { PlainView } from './view.ts';

/** The strongest kind that the shape of `value` claims, if any. It never throws. */
export function kindOf(value: unknown): Kind | undefined {
  // A view knows its kind, even when its size is too large to read.
  const plan = PlainView.planOf(value);
  if (plan) return plan.kind;
  if (hasMethod(value, 'next')) return ITERATOR;
  if (!hasMethod(value, Symbol.iterator)) return undefined;
  if (!hasSize(value)) return ITERABLE;
  return hasMethod(value, 'at') ? SEQUENCE : COLLECTION;
}

/** What `value` is, for the message of a function that needs a stronger kind. */
export function describeKind(value: unknown): string | undefined {
  if (isString(value)) return 'a string, whose length does not count its items';
  const kind = kindOf(value);
  if (kind === ITERATOR) return 'an iterator';
  if (kind === ITERABLE) return 'an iterable with no size';
  return kind === COLLECTION ? 'a collection with no index' : undefined;
}
