import { get, isObject, orElse } from './read.ts';

/** An item, and how it looked when it was given: a later step may overwrite it. */
export interface Item {
  value: unknown;
  /** Equal, by SameValueZero, for items that are the same. */
  print: unknown;
  /** The print without the identities of opaque objects. Items surely differ if these do. */
  outline: unknown;
  /** Roughly how many characters, digits and members it holds. */
  weight: number;
}

/**
 * How many fields of one item are read. What lies beyond counts as opaque, so that an item which
 * links to all the others, or nests very deep, costs no more than this.
 */
const MOST_FIELDS = 256;

/** Turns items into keys for a `Map`, so that passes in any order compare in linear time. */
export class Printer {
  readonly #identities = new Map<unknown, number>();
  #fieldsLeft = 0;
  #opaque = '';
  #weight = 0;

  item(value: unknown): Item {
    if (!isObject(value)) {
      const print = typeof value === 'string' ? `"${value}` : value;
      return { value, print, outline: print, weight: weigh(value) };
    }
    this.#fieldsLeft = MOST_FIELDS;
    this.#opaque = '';
    this.#weight = 0;
    const outline = this.#outline(value, []);
    return { value, print: outline + this.#opaque, outline, weight: this.#weight };
  }

  /** A print of what can be seen of any object's contents, opaque or not. It proves no sameness. */
  surface(value: unknown): unknown {
    return orElse(() => this.item(contents(value)).print, undefined);
  }

  #outline(value: unknown, ancestors: object[]): string {
    if (!isObject(value)) this.#weight += weigh(value);
    if (typeof value === 'string') return `${value.length}"${value}`;
    if (typeof value === 'bigint') return `${value.toString(16)}n`;
    if (typeof value === 'symbol') return `@${this.#identity(value)}`;
    if (!isObject(value)) return String(value);
    if (ancestors.includes(value)) return `^${ancestors.length - ancestors.indexOf(value)}`;

    const fields = readFields(value, this.#fieldsLeft);
    this.#weight += fields?.length ?? weigh(value);
    if (!fields) {
      this.#opaque += `#${this.#identity(value)}`;
      return '?';
    }
    this.#fieldsLeft -= fields.length;
    ancestors.push(value);
    let text = '';
    for (const field of fields) text += `${this.#outline(field, ancestors)},`;
    ancestors.pop();
    return Array.isArray(value) ? `[${text}]` : `{${text}}`;
  }

  #identity(value: unknown): number {
    if (!this.#identities.has(value)) this.#identities.set(value, this.#identities.size);
    return this.#identities.get(value)!;
  }
}

/** An array's members, or a plain object's keys and values in turn. Nothing if it is opaque. */
function readFields(value: object, most: number): unknown[] | undefined {
  try {
    const fields: unknown[] = [];
    if (Array.isArray(value)) {
      if (value.length > most) return undefined;
      for (let index = 0; index < value.length; index++) fields.push(value[index]);
      return fields;
    }
    if (!isPlain(value)) return undefined;
    const keys = Reflect.ownKeys(value);
    if (keys.length * 2 > most) return undefined;
    for (const key of keys.sort(byName)) {
      const field = Object.getOwnPropertyDescriptor(value, key)!;
      if (!('value' in field)) return undefined;
      fields.push(key, field.value);
    }
    return fields;
  } catch {
    return undefined;
  }
}

function weigh(value: unknown): number {
  if (typeof value === 'string') return value.length;
  if (typeof value === 'bigint') return value.toString(16).length;
  if (!isObject(value)) return 0;
  return orElse(() => {
    if (Array.isArray(value)) return value.length;
    if (ArrayBuffer.isView(value)) return value.byteLength;
    return value instanceof Map || value instanceof Set ? (get(value, 'size') as number) : 0;
  }, 0);
}

const byName = (a: PropertyKey, b: PropertyKey): number => (a.toString() < b.toString() ? -1 : 1);

/** Goes by the length of the prototype chain, so that it holds for another realm's objects too. */
function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function contents(value: unknown): unknown {
  const most = MOST_FIELDS / 4;
  if (ArrayBuffer.isView(value)) {
    return new Uint8Array(value.buffer, value.byteOffset, Math.min(value.byteLength, most)).join();
  }
  if (value instanceof Date) return value.getTime();
  if (value instanceof Map || value instanceof Set) {
    return value.size > most ? value.size : [...value];
  }
  if (!isObject(value)) return value;
  return Object.keys(value)
    .slice(0, most)
    .map((key): unknown => Object.getOwnPropertyDescriptor(value, key)?.value);
}
