import { refusal } from './refusal.ts';

/** Throws a `TypeError` for a value that is no number, and a `RangeError` for one not `valid`. */
export function requireNumber(
  name: string,
  parameter: string,
  value: unknown,
  valid: (value: number) => boolean,
  remedy: string,
): asserts value is number {
  if (typeof value !== 'number') throw new TypeError(refusal(name, parameter, value, remedy));
  if (!valid(value)) throw new RangeError(refusal(name, parameter, value, remedy));
}

const isWhole = (value: number): boolean => Math.trunc(value) === value;
const isCount = (value: number): boolean => isWhole(value) && value >= 0;

export function requireSafeInteger(name: string, parameter: string, value: unknown): void {
  requireNumber(name, parameter, value, Number.isSafeInteger, 'Pass a safe integer.');
}

export function requireBound(name: string, parameter: string, value: unknown): void {
  requireNumber(name, parameter, value, isWhole, 'Pass an integer or Infinity.');
}

export function requireCount(name: string, parameter: string, value: unknown): void {
  requireNumber(name, parameter, value, isCount, 'Pass an integer from 0 up, or Infinity.');
}

export function requireIndex(name: string, value: unknown): void {
  const isIndex = (index: number): boolean => Number.isInteger(index) && index >= 0;
  requireNumber(name, 'index', value, isIndex, 'Pass an integer from 0 up.');
}

export function requireFunction(name: string, parameter: string, value: unknown): void {
  if (typeof value !== 'function') {
    throw new TypeError(refusal(name, parameter, value, 'Pass a function.'));
  }
}

export function requireArray(name: string, parameter: string, value: unknown, of: string): void {
  if (!Array.isArray(value)) {
    throw new TypeError(refusal(name, parameter, value, `Pass an array of ${of}.`));
  }
}

export function requireChoice(
  name: string,
  parameter: string,
  value: unknown,
  choices: readonly unknown[],
): void {
  if (!choices.includes(value)) {
    const list = choices.map((choice) => JSON.stringify(choice)).join(', ');
    throw new TypeError(refusal(name, parameter, value, `Pass one of ${list}.`));
  }
}

/** Refuses unknown keys as well, since a misspelt option would silently give the default. */
export function requireOptions(name: string, options: unknown, known: readonly string[]): void {
  const remedy = (): string => `Pass { ${known.join(', ')} }, or leave it out.`;
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(refusal(name, 'options', options, remedy()));
  }
  if (Symbol.iterator in options) {
    throw new TypeError(`${name}: options is an iterable. ${remedy()}`);
  }
  for (const key of Object.keys(options)) {
    if (!known.includes(key)) {
      throw new TypeError(`${name}: options has the unknown key "${key}". ${remedy()}`);
    }
  }
}

/** The integer that an array's `at` would make of the number `index`. */
export function toIndex(name: string, index: unknown): number {
  requireNumber(name, 'index', index, () => true, 'Pass an integer.');
  return Math.trunc(index) || 0;
}
