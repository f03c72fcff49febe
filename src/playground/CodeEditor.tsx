import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { python } from '@codemirror/lang-python';
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  indentUnit,
  syntaxHighlighting,
} from '@codemirror/language';
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { useEffect, useEffectEvent, useImperativeHandle, useRef, type Ref } from 'react';
import { LANGUAGE_NAMES, type Language } from './language.ts';
import styles from './CodeEditor.module.css';

const HIGHLIGHTS = HighlightStyle.define([
  { tag: tags.keyword, class: styles.keyword },
  { tag: [tags.string, tags.regexp], class: styles.string },
  { tag: [tags.number, tags.bool, tags.null], class: styles.constant },
  { tag: tags.comment, class: styles.comment },
  { tag: [tags.typeName, tags.className], class: styles.name },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: styles.name },
]);

export interface CodeEditorHandle {
  /** Replaces the code, as one step that the reader can undo. */
  replace(code: string): void;
  selectLine(line: number): void;
}

interface Props {
  language: Language;
  initialCode: string;
  autoFocus?: boolean;
  /** `edited` is the code from before, unless the change took all of it out. */
  onChange(code: string, edited?: string): void;
  onRun(): void;
  ref: Ref<CodeEditorHandle>;
}

/** CodeMirror. Tab is left to the browser, so that it always moves the focus on. */
export function CodeEditor({ language, initialCode, autoFocus, onChange, onRun, ref }: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const changed = useEffectEvent(onChange);
  const run = useEffectEvent(onRun);

  useEffect(() => {
    const editor = new EditorView({
      parent: parent.current!,
      doc: initialCode,
      extensions: [
        language === 'ts' ? javascript({ typescript: true }) : python(),
        indentUnit.of(language === 'ts' ? '  ' : '    '),
        lineNumbers(),
        highlightSpecialChars(),
        history(),
        indentOnInput(),
        bracketMatching(),
        syntaxHighlighting(HIGHLIGHTS),
        keymap.of([
          { key: 'Mod-Enter', run: () => (run(), true) },
          ...defaultKeymap,
          ...historyKeymap,
        ]),
        EditorView.contentAttributes.of({
          'aria-label': `${LANGUAGE_NAMES[language]} code`,
          tabindex: '0',
        }),
        EditorView.updateListener.of(({ changes, startState, state }) => {
          if (changes.empty) return;
          let removed = 0;
          changes.iterChangedRanges((from, to) => (removed += to - from));
          const whole = removed === changes.length && removed > 1;
          changed(state.doc.toString(), whole ? undefined : startState.doc.toString());
        }),
      ],
    });
    view.current = editor;
    if (autoFocus) editor.focus();
    return () => editor.destroy();
  }, [language, initialCode, autoFocus]);

  useImperativeHandle(ref, () => ({
    replace(code) {
      const editor = view.current!;
      editor.dispatch({
        changes: { from: 0, to: editor.state.doc.length, insert: code },
        annotations: isolateHistory.of('full'),
      });
      editor.focus();
    },
    selectLine(line) {
      const editor = view.current!;
      const { from, to } = editor.state.doc.line(Math.min(line, editor.state.doc.lines));
      editor.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
      editor.focus();
    },
  }));

  return <div ref={parent} className={styles.editor} />;
}
