import useBaseUrl from '@docusaurus/useBaseUrl';
import { useEffect, useRef, useState } from 'react';
import type { Language } from './language.ts';
import { run, type RunState } from './sandbox/run.ts';

/** One editor's latest run. Starting another, or leaving the page, stops it. */
export function useRun(language: Language) {
  const folder = useBaseUrl('/runtime/');
  const [state, setState] = useState<RunState>();
  const stopLatest = useRef<() => void>(undefined);
  useEffect(() => () => stopLatest.current?.(), []);

  const stop = () => stopLatest.current?.();
  return {
    state,
    busy: state !== undefined && !['finished', 'stopped'].includes(state.stage.name),
    stop,
    start(code: string) {
      stop();
      stopLatest.current = run(folder, language, code, setState);
    },
    clear() {
      stop();
      setState(undefined);
    },
  };
}
