import type { Settled } from '../waiting.ts';
import { hasMethod, invoke, isLoopable, isObject, orElse } from './read.ts';

/** The key under which an object may offer its own description. */
const INSPECT = Symbol.for('nodejs.util.inspect.custom');

const MOST_CHARACTERS = 120;
const MOST_MEMBERS = 5;

/** A short description of any value. It never throws, and it ends on a cycle. */
export function show(value: unknown, depth = 2): string {
  try {
    const text = describe(value, depth);
    return text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;
  } catch {
    return 'an unreadable object';
  }
}

/** The start and the end of a list. */
export function showList<T>(list: readonly T[], showOne: (member: T) => string): string {
  const each = (members: readonly T[]) => members.map((member) => showOne(member)).join(', ');
  return list.length <= 8 ? each(list) : `${each(list.slice(0, 4))}, …, ${each(list.slice(-2))}`;
}

export function showSettled(settled: Settled): string {
  if (settled.type === 'stalled') return 'no answer within the timeout';
  return settled.type === 'error' ? `throws ${show(settled.error)}` : show(settled.value);
}

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

function describe(value: unknown, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, MOST_CHARACTERS));
  // Decimal digits take more than linear time to work out.
  if (typeof value === 'bigint')
    return BigInt.asIntN(512, value) === value ? `${value}n` : 'a huge bigint';
  if (typeof value === 'function') return 'a function';
  if (!isObject(value)) return String(value);
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  // A lazy iterable might describe itself by making a pass.
  const describes = hasMethod(value, INSPECT) && !isLoopable(value);
  const own = describes && orElse(() => invoke(value, INSPECT, depth, {}), undefined);
  if (typeof own === 'string') return own.replace(/\s+/g, ' ');
  if (value instanceof Date) return `Date ${value.toJSON() ?? '(invalid)'}`;
  if (value instanceof RegExp) return String(value);

  const members = <T>(all: readonly T[], showOne: (member: T) => string): string => {
    const shown = Array.from(all.slice(0, depth === 0 ? 0 : MOST_MEMBERS), (member) =>
      showOne(member),
    );
    return [...shown, ...(all.length > shown.length ? ['…'] : [])].join(', ');
  };
  const inner = (member: unknown): string => show(member, depth - 1);
  if (Array.isArray(value)) return `[${members(value, inner)}]`;
  // The built-in methods, since a subclass's own may be what is being checked.
  if (value instanceof Set)
    return `Set { ${members([...Set.prototype.values.call(value)], inner)} }`;
  if (value instanceof Map) {
    const entries = [...Map.prototype.entries.call(value)];
    return `Map { ${members(entries, (entry) => entry.map(inner).join(' => '))} }`;
  }
  if (ArrayBuffer.isView(value) && isLoopable(value)) {
    return `${value.constructor.name} [${members(value as unknown as number[], String)}]`;
  }

  const fields = members(Object.keys(value), (key) => {
    const field = Object.getOwnPropertyDescriptor(value, key);
    return `${key}: ${field?.get ? '(getter)' : inner(field?.value)}`;
  });
  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  const name = tag === 'Object' ? Object.getPrototypeOf(value)?.constructor?.name || tag : tag;
  return `${name === 'Object' ? '' : `${name} `}${fields ? `{ ${fields} }` : '{}'}`;
}
