import { LAWS } from './laws/index.ts';
import { anObjectOf, satisfying } from './option-rules.ts';
import type { AdaptorReport, ConsumerReport, Finding, Report } from './report.ts';
import { SITE } from './site.ts';
import { get, isPromise } from './values/read.ts';
import { counted, show } from './values/show.ts';
import { CAUSES } from './verdict.ts';
import { disregard } from './waiting.ts';

/** What {@link assertConforms} can be told. */
export interface AssertOptions {
  /** The ids of clauses that may fail: the deviations that you know of and accept. */
  allow?: readonly string[];
}

const anArray = satisfying('an array of clause ids', Array.isArray);

const checkOptions = anObjectOf({
  allow(value, label) {
    anArray(value, label);
    for (const id of value as unknown[]) {
      if (LAWS.some((law) => law.clause === id)) continue;
      const kin = LAWS.filter((law) => chapterOf(law.clause) === chapterOf(String(id)));
      const ids = (kin.length > 0 ? kin : LAWS).map((law) => law.clause).join(', ');
      throw new RangeError(`${label} names ${show(id)}, which is not a clause. Try: ${ids}.`);
    }
  },
});

/**
 * Throws if a report has an `error`, or a failed clause that isn't allowed. That fails the test in
 * any runner.
 *
 * A failed recommendation counts too, so this is stricter than the report's `ok`. A skipped or
 * inconclusive finding doesn't count, and nor does an empty or idle subject.
 *
 * @param report - What {@link check}, {@link checkAsync}, {@link checkConsumer} or
 *   {@link checkAdaptor} gave.
 * @param options - The deviations to accept. See {@link AssertOptions}.
 * @returns Nothing.
 * @cost Linear in the number of findings.
 * @throws Error that gives the report's `error`, the observed kind, then each failure with the calls
 *   that show it and the address of its clause. Its `cause` is what a plain pass threw.
 * @throws TypeError if `report` is not a report, as when a promise of one wasn't awaited, or if an
 *   option is unknown or of the wrong type.
 * @throws RangeError if `allow` names a clause that doesn't exist.
 */
export function assertConforms(
  report: Report | ConsumerReport | AdaptorReport,
  options: AssertOptions = {},
): void {
  checkReport(report);
  checkOptions(options, 'assertConforms: options');
  const failures = report.findings.filter(
    ({ clause, status }) => status === 'fail' && !options.allow?.includes(clause),
  );
  const { error, kind } = report;
  const summary = `Observed kind: ${kind}. ${counted(failures.length, 'clause')} failed.`;
  const parts = failures.length > 0 ? [summary, ...failures.map(explain)] : [];
  if (error) {
    const headline =
      `A plain pass threw ${error.name && `${error.name}: `}${error.message}\n` +
      'If that error is meant, pass throws: true.';
    // A report that has been through JSON has lost the thrown value.
    const cause = CAUSES.has(error) ? CAUSES.get(error) : error;
    throw new Error([headline, ...parts].join('\n\n'), { cause });
  }
  if (parts.length > 0) throw new Error(parts.join('\n\n'));
}

function checkReport(report: unknown): void {
  if (Array.isArray(get(report, 'findings'))) return;
  if (isPromise(report)) {
    disregard(report);
    throw new TypeError(
      'assertConforms: argument 1 is a promise. Await it: assertConforms(await checkAsync(make)).',
    );
  }
  throw new TypeError(
    `assertConforms: argument 1 is ${show(report)}, not a report. ` +
      'Check first: assertConforms(check(() => new Playlist(songs))).',
  );
}

function chapterOf(clause: string): string {
  return clause.split('.')[0];
}

function explain({ clause, level, message, steps }: Finding): string {
  return [
    `${clause} (${level.toUpperCase()}): ${message}`,
    ...steps.map((step) => `    ${step}`),
    `  Read the clause: ${SITE}/spec/${chapterOf(clause)}#${clause}`,
  ].join('\n');
}
