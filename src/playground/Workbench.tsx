import useBaseUrl from '@docusaurus/useBaseUrl';
import { useRef, useState } from 'react';
import { CodeEditor, type CodeEditorHandle } from './CodeEditor.tsx';
import { readDraft, writeDraft } from './drafts.ts';
import type { Language } from './language.ts';
import { Outcome } from './Outcome.tsx';
import { encodeLink } from './share/link.ts';
import { useRun } from './useRun.ts';
import styles from './Workbench.module.css';

interface Props {
  language: Language;
  /** What "Reset" brings back. */
  original: string;
  /** Where edits are kept. To change it, give the component a new `key` too. */
  draft: string;
  autoFocus?: boolean;
  /** Says how to get the checker's report, after a run that gave none. */
  expectsSubject?: boolean;
}

const UNSAVED = 'This browser would not store your edits. Copy or share them before you leave.';
const RESTORED = 'These are your earlier edits. Reset brings back the original.';

/** An editor, its buttons and the outcome of its latest run. */
export function Workbench({ language, original, draft, autoFocus, expectsSubject }: Props) {
  const playground = useBaseUrl('/playground');
  const editor = useRef<CodeEditorHandle>(null);
  const [initialCode] = useState(() => readDraft(draft) ?? original);
  const [code, setCode] = useState(initialCode);
  const [notice, setNotice] = useState(initialCode === original ? '' : RESTORED);
  const [link, setLink] = useState('');
  const run = useRun(language);

  function edit(next: string) {
    setCode(next);
    setLink('');
    setNotice(writeDraft(draft, next === original ? undefined : next) ? '' : UNSAVED);
  }

  function reset() {
    editor.current?.replace(original);
    run.clear();
    setNotice('The original is back. Undo returns to your edits.');
  }

  async function share() {
    let url;
    try {
      url = `${location.origin}${playground}#${await encodeLink({ language, code })}`;
    } catch (error) {
      setNotice((error as Error).message);
      return;
    }
    setLink(url);
    try {
      await navigator.clipboard.writeText(url);
      setNotice('Link copied.');
    } catch {
      setNotice('Copy this link.');
    }
  }

  return (
    <div data-workbench={language}>
      <CodeEditor
        ref={editor}
        language={language}
        initialCode={initialCode}
        autoFocus={autoFocus}
        onChange={edit}
        onRun={() => run.start(code)}
      />
      <div className={styles.toolbar}>
        <button
          type="button"
          className={styles.run}
          onClick={run.busy ? run.stop : () => run.start(code)}
        >
          {run.busy ? 'Stop' : 'Run'}
        </button>
        <button type="button" onClick={share}>
          Share
        </button>
        <button type="button" onClick={reset} disabled={code === original}>
          Reset
        </button>
        <span className={styles.shortcut}>
          {/Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl'}+Enter runs
        </span>
        <div className={styles.notice} aria-live="polite" data-notice>
          {notice}
        </div>
        {link && (
          <input
            className={styles.link}
            aria-label="Share link"
            value={link}
            readOnly
            onFocus={(event) => event.target.select()}
          />
        )}
      </div>
      <Outcome
        language={language}
        state={run.state}
        expectsSubject={expectsSubject}
        onLine={(line) => editor.current?.selectLine(line)}
      />
    </div>
  );
}
