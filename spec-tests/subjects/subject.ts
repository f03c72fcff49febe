import type { AdaptorOptions, CheckOptions } from 'reiterable/check';

/** What a table says of clauses that fail for one cause. Backticks in `text` mark code. */
export type Note = { clauses: string[]; text: string } & (
  { excuse: 'documented'; source: string } | { excuse?: 'never claimed'; source?: string }
);

/** What a table says of a subject that the checker can't find out. */
export interface Description {
  /** Backticks mark code. */
  name: string;
  package?: string;
  /** One for each cause of failure. A failure with no note, or the reverse, fails the tests. */
  notes?: Note[];
  /** No probe can see that a view stores nothing, so that is declared. */
  view?: boolean;
  /** Puts it on the home page. */
  familiar?: { thing: string };
}

export interface Subject<S = unknown> extends Description {
  make(): S;
  options?: CheckOptions<S>;
  async?: true;
}

export interface Adaptor extends Description {
  adapt(source: Iterable<number>): unknown;
  options: AdaptorOptions;
}

/** Lets `options` be typed by what `make` gives. */
export function subject<S>(definition: Subject<S>): Subject {
  return definition;
}

type Mutations<Source> = Record<string, (source: Source) => unknown> &
  CheckOptions<Source>['mutate'];

/** The `make` and `options` of a subject that reads a source, and changes when the source does. */
export function over<Source>(
  makeSource: () => Source,
  derive: (source: Source) => unknown,
  mutations: Mutations<NoInfer<Source>>,
  options: CheckOptions = {},
): Pick<Subject, 'make' | 'options'> {
  let source: Source;
  const mutate = Object.entries(mutations).map(([name, change]) => [name, () => change(source)]);
  return {
    make: () => derive((source = makeSource())),
    options: { ...options, mutate: Object.fromEntries(mutate) },
  };
}
