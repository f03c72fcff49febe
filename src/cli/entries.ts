import {
  assertConforms,
  check,
  checkAdaptor,
  checkAsync,
  checkConsumer,
  type AdaptorReport,
  type ConsumerReport,
  type Report,
} from '../check/index.ts';

/** For each role, the key under which an entry holds its function. */
const ROLES = { subject: 'make', consumer: 'use', adaptor: 'adapt' } as const;

export type Role = keyof typeof ROLES;

/** The function to check, under its role's key, and the checker's options beside it. */
export type Entry = Record<string, unknown>;

export interface Result {
  role: Role;
  name: string;
  report: Report | ConsumerReport | AdaptorReport;
  /** The clauses that it may fail. */
  allow?: string[];
  /** What `assertConforms` has against the report, if anything. */
  complaint?: string;
}

const isRecord = (value: unknown): value is Entry =>
  typeof value === 'object' && value !== null && !(Symbol.iterator in value);

/** Hands an entry to the checker that its key names. The checker refuses a wrong option. */
export async function reportOn({ make, use, adapt, ...options }: Entry): Promise<Result['report']> {
  if (adapt) return checkAdaptor(adapt as never, options);
  if (use) return checkConsumer(use as never, options);
  const { async, ...rest } = options;
  return (async ? checkAsync : check)(make as never, rest);
}

async function resultOf(role: Role, name: string, given: unknown): Promise<Result> {
  const key = ROLES[role];
  const { allow, ...entry } = isRecord(given) ? given : { [key]: given };
  const keys = Object.values(ROLES).filter((each) => each in entry);
  if (typeof entry[key] !== 'function' || keys.length > 1) {
    throw new TypeError(`give a function, or { ${key}: a function, …options }.`);
  }
  const result = { role, name, allow: allow as Result['allow'], report: await reportOn(entry) };
  try {
    assertConforms(result.report, { allow: result.allow });
    return result;
  } catch (error) {
    // These two say that `allow` is wrong, not that the report is.
    if (error instanceof TypeError || error instanceof RangeError) throw error;
    return { ...result, complaint: (error as Error).message };
  }
}

/**
 * Checks the `subjects`, `consumers` and `adaptors` of a module, one after another.
 *
 * @throws Error that names the entry, if it is malformed or the checker refuses it.
 */
export async function* checkModule(module: Record<string, unknown>): AsyncGenerator<Result> {
  for (const role of Object.keys(ROLES) as Role[]) {
    const entries = module[`${role}s`] ?? {};
    if (!isRecord(entries)) {
      throw new TypeError(`${role}s must be an object with a function under each name.`);
    }
    for (const [name, given] of Object.entries(entries)) {
      yield await resultOf(role, name, given).catch((cause: Error) => {
        const hint = /^check: .*checkAsync/.test(cause.message) ? ' Here, add async: true.' : '';
        throw new Error(`${role}s[${JSON.stringify(name)}]: ${cause.message}${hint}`, { cause });
      });
    }
  }
}
