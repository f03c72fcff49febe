import { LANGUAGE_NAMES, type Language } from './language.ts';
import { Report } from './Report.tsx';
import { MAX_OUTPUT_CHARACTERS } from './sandbox/output.ts';
import type { Problem, Result } from './sandbox/protocol.ts';
import type { RunState, Stage } from './sandbox/run.ts';
import styles from './Outcome.module.css';

interface Props {
  language: Language;
  state: RunState | undefined;
  expectsSubject?: boolean;
  onLine(line: number): void;
}

const assertions = (count: number) => `${count} assertion${count === 1 ? '' : 's'}`;

function summarise({ passed, problems, report }: Result): string {
  const checked = report ? ' The checker’s report is below.' : '';
  if (problems.length === 0) {
    if (passed > 0) return `${assertions(passed)} passed.${checked}`;
    return report ? checked.trim() : 'Finished. No assertion ran.';
  }
  const failed = problems.every(({ assertion }) => assertion)
    ? `${assertions(problems.length)} failed`
    : 'Ended with an error';
  return `${failed}${passed > 0 ? `; ${passed} passed` : ''}.${checked}`;
}

function describe(stage: Stage, language: Language): string {
  switch (stage.name) {
    case 'downloading':
      return `Downloading ${LANGUAGE_NAMES[language]}…`;
    case 'starting':
      return `Starting ${LANGUAGE_NAMES[language]}…`;
    case 'running':
      return 'Running…';
    case 'stopped':
      return stage.reason;
    case 'finished':
      return summarise(stage.result);
  }
}

function verdict(stage: Stage): string {
  if (stage.name !== 'finished') return stage.name;
  return stage.result.problems.length > 0 ? 'failed' : 'passed';
}

function Failure({ problem, onLine }: { problem: Problem; onLine: Props['onLine'] }) {
  const { line, message, expected, actual } = problem;
  return (
    <div className={styles.problem} data-problem>
      {line && (
        <button type="button" className={styles.line} onClick={() => onLine(line)}>
          Line {line}
        </button>
      )}
      {message && <samp>{message}</samp>}
      {expected !== undefined && (
        <dl>
          <dt>Expected</dt>
          <dd>
            <samp>{expected}</samp>
          </dd>
          <dt>Actual</dt>
          <dd>
            <samp>{actual}</samp>
          </dd>
        </dl>
      )}
    </div>
  );
}

/** Everything here that came from the sandbox is shown as text. */
export function Outcome({ language, state, expectsSubject, onLine }: Props) {
  const stage = state?.stage;
  const result = stage?.name === 'finished' ? stage.result : undefined;
  const loading = stage?.name === 'downloading' || stage?.name === 'starting';
  return (
    <div className={stage && styles.outcome} data-outcome={stage && verdict(stage)}>
      {/* Present before the first run, or a screen reader would miss its first change. */}
      <div role="status" className={result?.report ? styles.statusAboveReport : styles.status}>
        {stage && describe(stage, language)}
      </div>
      {loading && language === 'python' && (
        <progress
          aria-label="Loading Python"
          value={stage.name === 'downloading' ? stage.fraction : undefined}
        />
      )}
      {result?.problems.map((problem, index) => (
        <Failure key={index} problem={problem} onLine={onLine} />
      ))}
      {state?.output && (
        <pre className={styles.output} role="group" aria-label="Output" tabIndex={0}>
          {state.output}
        </pre>
      )}
      {state?.outputCut && (
        <p>The output was cut at {MAX_OUTPUT_CHARACTERS.toLocaleString('en')} characters.</p>
      )}
      {result?.report && <Report report={result.report} />}
      {expectsSubject && result?.problems.length === 0 && !result.report && (
        <p>
          For the checker’s report, define a function{' '}
          <code>{language === 'ts' ? 'makeSubject' : 'make_subject'}</code> that gives a new
          iterable on each call.
        </p>
      )}
    </div>
  );
}
