import { useEffect, useMemo, useState, type ReactNode } from 'react';
import type { Hit } from './search.ts';

type Engine = { search(query: string): Hit[] } | 'loading' | 'failed';

/** The hits for a query, and what to say when there are none. Nothing loads until `isWanted`. */
export function useHits(query: string, isWanted: boolean): { hits: Hit[]; notice: ReactNode } {
  const [engine, setEngine] = useState<Engine>('loading');
  const mustLoad = isWanted && engine === 'loading';
  useEffect(() => {
    if (!mustLoad) return;
    import(/* webpackChunkName: "search-index" */ './site-search.ts').then(setEngine, () =>
      setEngine('failed'),
    );
  }, [mustLoad]);

  const hits = useMemo(
    () => (typeof engine === 'object' ? engine.search(query) : []),
    [engine, query],
  );
  if (hits.length || !query.trim()) return { hits, notice: undefined };
  if (engine !== 'failed')
    return { hits, notice: engine === 'loading' ? 'Loading…' : 'No results' };
  return {
    hits,
    notice: (
      <>
        The search didn’t load. Check your connection.{' '}
        <button type="button" className="text-button" onClick={() => setEngine('loading')}>
          Try again
        </button>
      </>
    ),
  };
}
