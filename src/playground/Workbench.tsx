import useBaseUrl from '@docusaurus/useBaseUrl';
import { useRef, useState } from 'react';
import { CodeEditor, type CodeEditorHandle } from './CodeEditor.tsx';
import { readDraft, readEarlier, readOtherDrafts, writeDraft } from './drafts.ts';
import { EarlierCode } from './EarlierCode.tsx';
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
  /** The editor of /playground: it says how to get a report, and offers every saved draft. */
  own?: boolean;
}

const UNSAVED = 'This browser would not store your edits. Copy or share them before you leave.';
const RESTORED = 'These are your earlier edits. Reset brings back the original.';

/** An editor, its buttons and the outcome of its latest run. */
export function Workbench({ language, original, draft, autoFocus, own }: Props) {
  const playground = useBaseUrl('/playground/');
  const editor = useRef<CodeEditorHandle>(null);
  const status = useRef<HTMLDivElement>(null);
  const [initialCode] = useState(() => readDraft(draft) ?? original);
  const [code, setCode] = useState(initialCode);
  const [notice, setNotice] = useState(initialCode === original ? '' : RESTORED);
  const [link, setLink] = useState('');
  const run = useRun(language, draft);
  const [others] = useState(() => (own ? readOtherDrafts(language) : []));
  const earlier = [...new Set([...readEarlier(draft), ...others])].filter((old) => old !== code);
  const modifier = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';

  function edit(next: string, edited?: string) {
    setCode(next);
    setLink('');
    const saved = writeDraft(draft, next === original ? undefined : next, edited);
    setNotice(saved ? '' : UNSAVED);
  }

  function start() {
    run.start(code);
    status.current?.scrollIntoView({ block: 'nearest' });
  }

  function reset() {
    editor.current?.replace(original);
    run.clear();
    setNotice((failure) => failure || 'The original is back. Your edits are under “Earlier code”.');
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
        onRun={start}
      />
      <div className={styles.toolbar}>
        <button type="button" className={styles.run} onClick={run.busy ? run.stop : start}>
          {run.busy ? 'Stop' : 'Run'}
        </button>
        <button type="button" onClick={share}>
          Share
        </button>
        <button type="button" onClick={reset} disabled={code === original}>
          Reset
        </button>
        <span className={styles.shortcut}>
          {modifier}+] and {modifier}+[ indent · {modifier}+Enter runs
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
        <EarlierCode
          texts={earlier}
          current={code}
          onPick={(text) => editor.current?.replace(text)}
        />
      </div>
      <Outcome
        language={language}
        state={run.state}
        stale={run.state?.code !== code}
        expectsSubject={own}
        statusRef={status}
        onLine={(line) => editor.current?.selectLine(line)}
      />
    </div>
  );
}
