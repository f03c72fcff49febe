import useIsBrowser from '@docusaurus/useIsBrowser';
import { Children, isValidElement, lazy, Suspense, type ReactNode } from 'react';
import type { Language } from './language.ts';

const OwnOrShared = lazy(() => import('./OwnOrShared.tsx'));

/** The code of the first example in `language`, however deep in `nodes`. */
function findCode(nodes: ReactNode, language: Language): string | undefined {
  for (const node of Children.toArray(nodes)) {
    if (!isValidElement<{ language?: string; code?: string; children?: ReactNode }>(node)) continue;
    const { props } = node;
    const code = props.language === language ? props.code : findCode(props.children, language);
    if (code) return code;
  }
  return undefined;
}

/**
 * The editor of /playground. Its children are a `ts` and a `python` fence, so that it starts from
 * tested code. They show as they are until the editor has loaded, and without JavaScript.
 */
export default function Playground({ children }: { children: ReactNode }) {
  const isBrowser = useIsBrowser();
  const ts = findCode(children, 'ts');
  const python = findCode(children, 'python');
  if (!ts || !python)
    throw new Error('<Playground> needs a ts fence and a python fence inside it.');
  if (!isBrowser) return children;
  return (
    <Suspense fallback={children}>
      <OwnOrShared starters={{ ts, python }} />
    </Suspense>
  );
}
