// What the page and a worker say to each other. The reader's code runs in the worker, so the page
// believes nothing until `readResult` has rebuilt it from plain, bounded values.

/** How long code may go without waiting for a timer, and how long its leftover work is given. */
export const TIME_LIMIT_SECONDS = 5;

/** Pyodide's files and its memory snapshot, by name. A worker can fetch nothing itself. */
export type Files = Record<string, Blob>;

export type Job = { type: 'run'; code: string; files: Files } | { type: 'prepare'; files: Files };

export type Message =
  | { type: 'prepared'; snapshot: ArrayBuffer }
  | { type: 'started' }
  | { type: 'waiting' }
  | { type: 'output'; text: string }
  | { type: 'finished'; result: Result }
  | { type: 'crashed'; reason: string };

export interface Problem {
  /** A failed assertion, as against any other error. */
  assertion: boolean;
  message: string;
  /** Where it happened, and then the calls that led there. */
  lines: number[];
  /** The test in which it happened. */
  title?: string;
  expected?: string;
  actual?: string;
}

const VERDICTS = ['conforms', 'fails', 'unproven'] as const;
const STATUSES = ['pass', 'fail', 'skipped', 'inconclusive'] as const;

export interface ShownFinding {
  clause: string;
  level: 'must' | 'should';
  status: (typeof STATUSES)[number];
  message: string;
  steps: readonly string[];
}

export interface ShownReport {
  verdict: (typeof VERDICTS)[number];
  /** What a plain pass threw. */
  error?: Problem;
  kind: string;
  traits: Record<string, string>;
  findings: readonly ShownFinding[];
}

export interface Result {
  /** How many assertions passed. */
  passed: number;
  testsPassed: number;
  testsNotRun: number;
  problems: Problem[];
  /** How many more problems there were than the page lists. */
  unlisted?: number;
  /** Whether the code left work running that did not end in time. */
  cutOff: boolean;
  report?: ShownReport;
}

const MAX_TEXT = 2000;
const MAX_PROBLEMS = 50;
const CLAUSE_ID = /^[a-z]{1,20}\.[a-z-]{1,40}$/;

export function fields(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

export function readText(value: unknown, max = MAX_TEXT): string {
  if (typeof value !== 'string') return '';
  return value.length > max ? `${value.slice(0, max)}…` : value;
}

function readList(value: unknown, max: number): unknown[] {
  return Array.isArray(value) ? Array.from(value.slice(0, max)) : [];
}

function readCount(value: unknown): number {
  return Number.isSafeInteger(value) ? Math.max(0, value as number) : 0;
}

function readProblem(value: unknown): Problem {
  const { assertion, message, lines, title, expected, actual } = fields(value);
  const compared = typeof expected === 'string' && typeof actual === 'string';
  return {
    assertion: assertion === true,
    message: readText(message),
    lines: readList(lines, 6).map(readCount).filter(Boolean),
    title: readText(title, 300) || undefined,
    ...(compared && { expected: readText(expected), actual: readText(actual) }),
  };
}

function readFinding(value: unknown): ShownFinding[] {
  const { clause, level, status, message, steps } = fields(value);
  const known = STATUSES.find((name) => name === status);
  // The id becomes part of a link.
  if (typeof clause !== 'string' || !CLAUSE_ID.test(clause) || !known) return [];
  return [
    {
      clause,
      level: level === 'should' ? 'should' : 'must',
      status: known,
      message: readText(message),
      steps: readList(steps, 30).map((step) => readText(step, 500)),
    },
  ];
}

function readReport(value: unknown): ShownReport {
  const { verdict, error, kind, traits, findings } = fields(value);
  return {
    verdict: VERDICTS.find((name) => name === verdict) ?? 'unproven',
    error: error ? readProblem(error) : undefined,
    kind: readText(kind, 40),
    traits: Object.fromEntries(
      Object.entries(fields(traits))
        .slice(0, 20)
        .map(([name, answer]) => [readText(name, 40), readText(answer, 40)]),
    ),
    findings: readList(findings, 60).flatMap(readFinding),
  };
}

export function readResult(value: unknown): Result {
  const { passed, testsPassed, testsNotRun, problems, cutOff, report } = fields(value);
  return {
    passed: readCount(passed),
    testsPassed: readCount(testsPassed),
    testsNotRun: readCount(testsNotRun),
    problems: readList(problems, MAX_PROBLEMS).map(readProblem),
    unlisted: Array.isArray(problems) ? readCount(problems.length - MAX_PROBLEMS) : 0,
    cutOff: cutOff === true,
    report: report ? readReport(report) : undefined,
  };
}
