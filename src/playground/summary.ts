import { LANGUAGE_NAMES, type Language } from './language.ts';
import type { Result, ShownReport } from './sandbox/protocol.ts';
import type { Stage } from './sandbox/run.ts';

export interface Summary {
  /** A run has passed only if it showed something, and left nothing broken or open. */
  outcome: 'busy' | 'stopped' | 'failed' | 'unproven' | 'passed';
  text: string;
}

export const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

const brokenClauses = (report?: ShownReport) =>
  report?.findings.filter(({ status }) => status === 'fail').length ?? 0;

function verdictOf(report: ShownReport): string {
  const broken = brokenClauses(report);
  const threw = report.error ? 'a plain pass threw an error' : '';
  switch (report.verdict) {
    case 'fails':
      return `Fails: ${threw && `${threw}, and `}the subject breaks ${counted(broken, 'clause')}.`;
    case 'unproven':
      return `Unproven: ${threw || 'the subject gave too little to judge'}.`;
    case 'conforms':
      return `Conforms as ${report.kind === 'iterator' ? 'an' : 'a'} ${report.kind}${broken ? `, but breaks ${counted(broken, 'recommendation')}` : ''}.`;
  }
}

function assertionsOf({ passed, testsPassed, problems, unlisted = 0, report }: Result): string {
  if (problems.length === 0) {
    if (passed > 0) return `${counted(passed, 'assertion')} passed.`;
    return report || testsPassed > 0 ? '' : 'No assertion ran.';
  }
  if (!problems.every(({ assertion }) => assertion)) {
    return `Ended with an error${passed > 0 ? `; ${counted(passed, 'assertion')} passed` : ''}.`;
  }
  const failed = counted(problems.length + unlisted, 'assertion');
  return `${failed} failed${passed > 0 ? `; ${passed} passed` : ''}.`;
}

function summariseResult(result: Result): Summary {
  const { passed, testsPassed, testsNotRun, problems, cutOff, report } = result;
  const sentences = [
    report && verdictOf(report),
    cutOff && 'Work that the code left running was cut off.',
    assertionsOf(result),
    testsPassed && `${counted(testsPassed, 'test')} passed.`,
    testsNotRun && `${counted(testsNotRun, 'test')} did not run.`,
  ];
  const failed = problems.length > 0 || report?.error || report?.verdict === 'fails';
  const shown = report
    ? report.verdict === 'conforms' && !brokenClauses(report)
    : passed + testsPassed > 0;
  return {
    outcome: failed ? 'failed' : shown && !cutOff && !testsNotRun ? 'passed' : 'unproven',
    text: sentences.filter(Boolean).join(' '),
  };
}

/** The first line of a run's outcome. */
export function summarise(stage: Stage, language: Language): Summary {
  switch (stage.name) {
    case 'downloading':
      return { outcome: 'busy', text: `Downloading ${LANGUAGE_NAMES[language]}…` };
    case 'starting':
      return { outcome: 'busy', text: `Starting ${LANGUAGE_NAMES[language]}…` };
    case 'running':
      return { outcome: 'busy', text: 'Running…' };
    case 'stopped':
      return { outcome: 'stopped', text: stage.reason };
    case 'finished':
      return summariseResult(stage.result);
  }
}
