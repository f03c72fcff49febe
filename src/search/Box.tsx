import Link from '@docusaurus/Link';
import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import HitLink from './HitLink.tsx';
import styles from './styles.module.css';
import { useHits } from './useHits.tsx';

const SHOWN = 7;

/** The search in the navbar: a combobox whose options are links. */
export default function Box(): ReactNode {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [query, setQuery] = useState('');
  const [isOpen, setOpen] = useState(false);
  const [selected, setSelected] = useState(0);
  const { hits, notice } = useHits(query, isOpen);
  const shown = hits.slice(0, SHOWN);
  const isExpanded = isOpen && query.trim() !== '';

  useEffect(() => {
    function focusOnShortcut(event: globalThis.KeyboardEvent): void {
      if (event.key !== 'k' || !(event.ctrlKey || event.metaKey) || event.defaultPrevented) return;
      event.preventDefault();
      input.current!.focus();
    }
    addEventListener('keydown', focusOnShortcut);
    return () => removeEventListener('keydown', focusOnShortcut);
  }, []);

  function select(index: number): void {
    setSelected(index);
    document.getElementById(id + index)?.scrollIntoView({ block: 'nearest' });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: shown.length }[event.key];
    if (step !== undefined) {
      event.preventDefault();
      setOpen(true);
      select((selected + step) % (shown.length + 1));
    } else if (event.key === 'Enter') {
      document.getElementById(id + selected)?.click();
    } else if (event.key === 'Escape') {
      if (isExpanded) setOpen(false);
      else setQuery('');
    }
  }

  const option = (index: number) => ({
    id: id + index,
    role: 'option',
    'aria-selected': index === selected,
    tabIndex: -1,
    onClick(event: { ctrlKey: boolean; metaKey: boolean }): void {
      if (event.ctrlKey || event.metaKey) return;
      setQuery('');
      input.current!.blur();
    },
  });

  return (
    <div
      role="search"
      aria-label="Site"
      className={`navbar__search ${styles.box}`}
      onBlur={(event) => event.currentTarget.contains(event.relatedTarget) || setOpen(false)}
    >
      <input
        ref={input}
        className="navbar__search-input"
        role="combobox"
        aria-label="Search"
        aria-keyshortcuts="Control+K Meta+K"
        aria-autocomplete="list"
        aria-expanded={isExpanded}
        aria-controls={isExpanded ? id : undefined}
        aria-activedescendant={isExpanded ? id + selected : undefined}
        placeholder="Search"
        enterKeyHint="go"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        value={query}
        onFocus={() => setOpen(true)}
        onKeyDown={onKeyDown}
        onChange={(event) => {
          setQuery(event.target.value);
          setOpen(true);
          select(0);
        }}
      />
      {/* A press in the menu leaves the focus in the input, so the menu stays for the click. */}
      <div
        className={isExpanded ? styles.menu : undefined}
        onMouseDown={(event) => event.preventDefault()}
      >
        <p role="status" onClick={() => input.current!.focus()}>
          {isExpanded && notice}
        </p>
        {isExpanded && (
          <div role="listbox" id={id} aria-label="Results">
            {shown.map((hit, index) => (
              <HitLink key={hit.route} hit={hit} {...option(index)} />
            ))}
            <Link
              to={`/search?${new URLSearchParams({ q: query })}`}
              className={styles.hit}
              {...option(shown.length)}
            >
              Open the search page
            </Link>
          </div>
        )}
      </div>
    </div>
  );
}
