import { draftKey } from './drafts.ts';
import type { Language } from './language.ts';
import { Workbench } from './Workbench.tsx';

/** What a code block becomes after "Edit and run". Import it lazily: it brings CodeMirror. */
export default function Editor({ language, code }: { language: Language; code: string }) {
  const draft = `block.${language}.${draftKey(code)}`;
  return <Workbench key={draft} language={language} original={code} draft={draft} autoFocus />;
}
