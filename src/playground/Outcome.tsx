import { Fragment, type Ref } from 'react';
import type { Language } from './language.ts';
import { Report } from './Report.tsx';
import { MAX_OUTPUT_CHARACTERS } from './sandbox/output.ts';
import type { Problem } from './sandbox/protocol.ts';
import type { RunState } from './sandbox/run.ts';
import { summarise } from './summary.ts';
import styles from './Outcome.module.css';

interface Props {
  language: Language;
  state: RunState | undefined;
  /** Whether the code has changed since the run began. */
  stale: boolean;
  expectsSubject?: boolean;
  statusRef: Ref<HTMLDivElement>;
  onLine(line: number): void;
}

function Failure({ problem, onLine }: { problem: Problem; onLine: Props['onLine'] }) {
  const { title, lines, message, expected, actual } = problem;
  return (
    <div className={styles.problem} data-problem>
      {title && <b className={styles.title}>{title}</b>}
      {lines.length > 0 && (
        <span className={styles.lines}>
          {lines.map((line, index) => (
            <Fragment key={index}>
              {index > 0 && (index === 1 ? ', called from ' : ', from ')}
              <button type="button" onClick={() => onLine(line)}>
                {index === 0 ? 'Line' : 'line'} {line}
              </button>
            </Fragment>
          ))}
        </span>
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
export function Outcome({ language, state, stale, expectsSubject, statusRef, onLine }: Props) {
  const stage = state?.stage;
  const result = stage?.name === 'finished' ? stage.result : undefined;
  const loading = stage?.name === 'downloading' || stage?.name === 'starting';
  const summary = stage && summarise(stage, language);
  const outdated = stale && (result || stage?.name === 'stopped');
  return (
    <div className={stage && styles.outcome} data-outcome={outdated ? 'stale' : summary?.outcome}>
      {/* Present before the first run, or a screen reader would miss its first change. */}
      <div role="status" ref={statusRef} className={styles.status}>
        {outdated && 'The code has changed since this run. '}
        {summary?.text}
      </div>
      {loading && language === 'python' && (
        <progress
          aria-label="Loading Python"
          value={stage.name === 'downloading' ? stage.fraction : undefined}
        />
      )}
      {result?.report?.error && <Failure problem={result.report.error} onLine={onLine} />}
      {result?.problems.map((problem, index) => (
        <Failure key={index} problem={problem} onLine={onLine} />
      ))}
      {result?.unlisted ? <p>And {result.unlisted} more.</p> : null}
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
