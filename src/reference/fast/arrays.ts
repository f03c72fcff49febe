const { at, values } = Array.prototype;
const iteratorPrototype = Object.getPrototypeOf([].values()) as Iterator<unknown>;
const { next } = iteratorPrototype;

/** Whether `value` is an array that the rule for shape would call a sequence. */
export function isOrdinaryArray(value: unknown): value is unknown[] {
  try {
    return (
      Array.isArray(value) &&
      (value as { next?: unknown }).next === undefined &&
      value[Symbol.iterator] === values &&
      value.at === at
    );
  } catch {
    return false; // The plain code will say why.
  }
}

/** Whether, as things are now, reading `array` by index is the same as using its iterator. */
export function hasBuiltInPass(array: unknown[]): boolean {
  return (
    array[Symbol.iterator] === values &&
    iteratorPrototype.next === next &&
    iteratorPrototype.return === undefined
  );
}
