import type { Input } from '../core/input.ts';
import { SEQUENCE } from '../core/shape.ts';

const { values } = Array.prototype;
const iteratorPrototype = Object.getPrototypeOf([].values()) as Iterator<unknown>;
const { next } = iteratorPrototype;

/** Whether reading the source by index is indistinguishable from using its iterator. */
export function isPlainArray({ kind, source }: Input<unknown>): boolean {
  return (
    kind === SEQUENCE &&
    Array.isArray(source) &&
    source[Symbol.iterator] === values &&
    iteratorPrototype.next === next &&
    iteratorPrototype.return === undefined
  );
}
