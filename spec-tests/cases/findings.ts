import type { Conclusion, Finding } from 'reiterable/check';

export function findingOn(report: Conclusion, clause: string): Finding {
  const finding = report.findings.find((each) => each.clause === clause);
  if (!finding) throw new Error(`The report has no finding on ${clause}.`);
  return finding;
}

export function statusOf(report: Conclusion, clause: string): Finding['status'] {
  return findingOn(report, clause).status;
}

/** The ids of the clauses that failed, in the order of the specification. */
export function failures(report: Conclusion): string[] {
  return report.findings.filter(({ status }) => status === 'fail').map(({ clause }) => clause);
}
