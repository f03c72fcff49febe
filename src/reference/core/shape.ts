/** What is known about a value before its shape has been tested. */
export type Unknown = Partial<Record<PropertyKey, unknown>>;

export function isObject(value: unknown): value is Unknown {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

/** Whether `value[key]` is callable. A getter or a proxy that throws counts as no. */
export function hasMethod(value: unknown, key: PropertyKey): boolean {
  try {
    return typeof (value as Unknown | undefined)?.[key] === 'function';
  } catch {
    return false;
  }
}

/**
 * The member that holds the size of `value`: a numeric `size`, else a numeric `length`. The `length`
 * of a function or of a string is none. A getter's error goes through.
 */
export function sizeKey(value: unknown): 'size' | 'length' | undefined {
  if (!isObject(value)) return undefined;
  if (typeof value.size === 'number') return 'size';
  if (typeof value === 'function' || isString(value)) return undefined;
  return typeof value.length === 'number' ? 'length' : undefined;
}

/** The size of a collection. */
export function readSize(value: unknown): number | undefined {
  const { size } = value as Unknown;
  return typeof size === 'number' ? size : ((value as Unknown).length as number);
}

/** Whether {@link sizeKey} finds a size. A getter or a proxy that throws counts as no. */
export function hasSize(value: unknown): boolean {
  try {
    return sizeKey(value) !== undefined;
  } catch {
    return false;
  }
}

/** Whether `value` is a string or a `String` object, from any realm. */
export function isString(value: unknown): boolean {
  try {
    return !Array.isArray(value) && Object.prototype.toString.call(value) === '[object String]';
  } catch {
    return false;
  }
}

/** Whether `value[key]` is callable. A getter's error goes through; a revoked proxy has no members. */
export function offers(value: unknown, key: PropertyKey): boolean {
  try {
    return typeof (value as Unknown | undefined)?.[key] === 'function';
  } catch (error) {
    if (isRevoked(value)) return false;
    throw error;
  }
}

function isRevoked(value: unknown): boolean {
  try {
    Array.isArray(value);
    return false;
  } catch {
    return true;
  }
}
