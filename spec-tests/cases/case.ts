import { check, checkAdaptor, checkAsync, checkConsumer } from 'reiterable/check';
import type { Conclusion } from 'reiterable/check';

/** Something to check, and what the checker has to find. It has one of `make`, `use` and `adapt`. */
export interface Case {
  /** Every clause that it breaks, in the order of the specification. */
  fails: string[];
  /** Words that the message of a failure has to hold. */
  says?: string;
  /** Clauses that have to pass, with spaces between them. */
  passes?: string;
  kind?: string;
  /** By default `'fails'` if it breaks a requirement, and else `'conforms'`. */
  verdict?: Conclusion['verdict'];
  /** The name of the report's `error`. */
  error?: string;
  make?(): unknown;
  async?: true;
  use?(source: never): unknown;
  adapt?(source: never): unknown;
  options?: object;
}

/** Cases by name. The Python checker's twin of a case has the same name, in `cases.py`. */
export type Cases = Record<string, Case>;

export async function reportOn(each: Case): Promise<Conclusion & { kind: string }> {
  const { make, async, use, adapt, options } = each;
  if (make) return async ? checkAsync(make, options) : check(make, options);
  return use ? checkConsumer(use as never, options) : checkAdaptor(adapt as never, options);
}
