// Holds a clause's shown code to the clause's law. The clause is the title of the running suite.
import type { Finding } from 'reiterable/check';
import { expect } from 'vitest';

type Judged = { findings: Finding[] };

export function explain({ status, message, steps }: Finding): string {
  return [`${status}: ${message}`, ...steps].join('\n    ');
}

function findingIn(report: Judged): Finding {
  const [id] = expect.getState().currentTestName!.split(' > ');
  const finding = report.findings.find(({ clause }) => clause === id);
  if (!finding) throw new Error(`This report has no finding for ${id}. Use another checker.`);
  return finding;
}

/** Asserts that the law passes an example. */
export function keeps(report: Judged): void {
  const finding = findingIn(report);
  expect(finding.status, explain(finding)).toBe('pass');
}

/** Asserts that the law fails a counterexample. No probe can show that a pass never ends. */
export function breaks(report: Judged): void {
  const finding = findingIn(report);
  const worst = finding.clause === 'collection.finite' ? 'inconclusive' : 'fail';
  expect(finding.status, explain(finding)).toBe(worst);
}
