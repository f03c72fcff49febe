/** One cause of failed clauses, in words. Backticks in `text` mark code. */
export interface Deviation {
  /** The level of each clause that failed, by id. */
  clauses: { id: string; level: string }[];
  text: string;
  /** `documented` or `never claimed`. */
  excuse?: string;
  source?: string;
}

/** What the checker found for one subject, as recorded in spec-tests/subjects/recorded. */
export interface Row {
  /** Backticks mark code. */
  name: string;
  /** The name and the installed version of the package that it comes from. */
  package?: string;
  async?: boolean;
  kind: string;
  view?: boolean;
  traits: Record<string, string>;
  /** The kind that it was held to, if not the one that its shape claims. */
  as?: string;
  /** The policy that it was held to. */
  policy?: string;
  deviations?: Deviation[];
  inconclusive?: string[];
}

/** One thing in one language, for the home page. */
export interface FamiliarRow {
  thing: string;
  language: string;
  name: string;
  async?: boolean;
  /** The core terms that apply to it. */
  terms: string[];
}
