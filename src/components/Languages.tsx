import type { KeyboardEvent, MouseEvent, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { chooseLanguage, LANGUAGES, useLanguage, type Language } from './language.ts';

/** Switches every pair of tabs, and keeps the pressed one where it is as those above resize. */
function pick({ currentTarget: tab }: MouseEvent, language: Language): void {
  const { top } = tab.getBoundingClientRect();
  flushSync(() => chooseLanguage(language));
  scrollBy(0, tab.getBoundingClientRect().top - top);
}

function focusOther({ key, currentTarget: tab }: KeyboardEvent): void {
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
  ((tab.nextElementSibling ?? tab.previousElementSibling) as HTMLElement).focus();
}

/**
 * Tabs for two `TabItem`s. The theme's own tabs would show TypeScript first on each new page,
 * and switch only after the jump to an anchor, which moves the anchor.
 */
export default function Languages({ children }: { children: ReactNode }): ReactNode {
  const showing = useLanguage();
  return (
    <div className="tabs-container">
      <div role="tablist" aria-label="Language" className="tabs">
        {(Object.keys(LANGUAGES) as Language[]).map((language) => (
          <button
            key={language}
            type="button"
            role="tab"
            aria-selected={language === showing}
            tabIndex={language === showing ? 0 : -1}
            className={language === showing ? 'tabs__item tabs__item--active' : 'tabs__item'}
            onClick={(event) => pick(event, language)}
            onKeyDown={focusOther}
          >
            {LANGUAGES[language]}
          </button>
        ))}
      </div>
      {children}
    </div>
  );
}
