import { useHistory, useLocation } from '@docusaurus/router';
import { createStorageSlot } from '@docusaurus/theme-common';
import { useEffect, useRef, useSyncExternalStore } from 'react';

export const LANGUAGES = { typescript: 'TypeScript', python: 'Python' };
export type Language = keyof typeof LANGUAGES;

function languageNamed(name: string | null): Language | undefined {
  if (/^py(thon)?$/i.test(name ?? '')) return 'python';
  return /^(ts|js|typescript|javascript)$/i.test(name ?? '') ? 'typescript' : undefined;
}

// Readers' browsers hold their choice under this key.
const stored = createStorageSlot('docusaurus.tab.lang');
const listeners = new Set<() => void>();
let chosen: Language | undefined;

export function chooseLanguage(language: Language | undefined): void {
  if (!language) return;
  chosen = language;
  stored.set(language);
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function useChoice(): Language | undefined {
  return useSyncExternalStore(
    subscribe,
    () => chosen,
    () => undefined,
  );
}

/** The language that is showing. */
export const useLanguage = (): Language => useChoice() ?? 'typescript';

/** An address with the reader's language in it, if they have picked one or a link has. */
export function withLanguage(address: string): string {
  const url = new URL(address, location.href);
  if (chosen) url.searchParams.set('lang', chosen);
  return url.href;
}

/**
 * Takes the language from a link's `?lang=`, and keeps it in the address bar. Back and Forward
 * choose nothing: the address that they return to holds an older choice.
 */
export function useLanguageInAddress(): void {
  const { action } = useHistory();
  const place = useLocation();
  const choice = useChoice();
  const first = useRef(place);

  useEffect(() => {
    const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    const returned = place === first.current ? load?.type === 'back_forward' : action !== 'PUSH';
    const linked = languageNamed(new URLSearchParams(place.search).get('lang'));
    const own = chosen ?? languageNamed(stored.get());
    chooseLanguage(returned ? (own ?? linked) : (linked ?? own));
  }, [place, action]);

  useEffect(() => {
    if (choice) history.replaceState(history.state, '', withLanguage(location.href));
  }, [place, choice]);

  // A browser may keep a whole page for Back, while the reader chooses again on a later one.
  useEffect(() => {
    const onShow = ({ persisted }: PageTransitionEvent): void => {
      if (persisted) chooseLanguage(languageNamed(stored.get()));
    };
    addEventListener('pageshow', onShow);
    return () => removeEventListener('pageshow', onShow);
  }, []);
}
