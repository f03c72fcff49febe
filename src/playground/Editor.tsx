import type { Block } from '../components/Example/runnable.ts';
import { draftKey } from './drafts.ts';
import { withImports } from './with-imports.ts';
import { Workbench } from './Workbench.tsx';

/** What a code block becomes after "Edit and run". Import it lazily: it brings CodeMirror. */
export default function Editor({ language, code, imports }: Block) {
  const draft = `block.${language}.${draftKey(code)}`;
  return (
    <Workbench
      key={draft}
      language={language}
      original={withImports(code, imports)}
      draft={draft}
      autoFocus
    />
  );
}
