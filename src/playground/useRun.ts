import useBaseUrl from '@docusaurus/useBaseUrl';
import { useEffect, useRef, useState } from 'react';
import type { Language } from './language.ts';
import { run, type RunState } from './sandbox/run.ts';

type Run = RunState & { code: string };

/** Each editor's latest run, so that it is still there for a reader who follows a link and returns. */
const latest = new Map<string, Run>();

/** The latest run of the editor of `draft`. Starting another, or leaving the page, stops it. */
export function useRun(language: Language, draft: string) {
  const folder = useBaseUrl('/runtime/');
  const [state, setState] = useState(() => latest.get(draft));
  const stopLatest = useRef<() => void>(undefined);
  useEffect(() => () => stopLatest.current?.(), []);

  const stop = () => stopLatest.current?.();
  return {
    state,
    busy: state !== undefined && !['finished', 'stopped'].includes(state.stage.name),
    stop,
    start(code: string) {
      stop();
      stopLatest.current = run(folder, language, code, (next) => {
        latest.set(draft, { ...next, code });
        setState(latest.get(draft));
      });
    },
    clear() {
      stop();
      latest.delete(draft);
      setState(undefined);
    },
  };
}
