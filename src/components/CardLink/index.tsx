import Link from '@docusaurus/Link';
import { useEffect, useId, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { clauseRoute, termRoute } from '../../plugins/addresses.ts';
import { useSiteData } from '../site-data.ts';
import styles from './styles.module.css';

const MARGIN = 8;

/** The card itself: under its link if there is room, and always within the window. */
function Card({ id, html, dismiss }: { id: string; html: string; dismiss: () => void }): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);

  useLayoutEffect(() => {
    function place(): void {
      const card = ref.current!;
      const link = card.previousElementSibling!.getBoundingClientRect();
      const rightmost = document.documentElement.clientWidth - card.offsetWidth - MARGIN;
      const fitsBelow = link.bottom + card.offsetHeight + MARGIN < innerHeight;
      card.style.left = `${Math.max(MARGIN, Math.min(link.left, rightmost))}px`;
      card.style.top = `${fitsBelow ? link.bottom : link.top - card.offsetHeight}px`;
    }
    place();
    addEventListener('scroll', place, true);
    return () => removeEventListener('scroll', place, true);
  }, []);

  useEffect(() => {
    const onKey = ({ key }: KeyboardEvent): void => void (key === 'Escape' && dismiss());
    // The pointer may move on to the card. It passes through, so a link beneath stays in reach.
    function onMove({ clientX: x, clientY: y, target }: PointerEvent): void {
      const card = ref.current;
      if (!card) return;
      const { left, right, top, bottom } = card.getBoundingClientRect();
      const isOnCard = x >= left && x <= right && y >= top - MARGIN && y <= bottom + MARGIN;
      const control = (target as Element).closest('a, button');
      if (control ? control !== card.previousElementSibling : !isOnCard) dismiss();
    }
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('keydown', onKey, { signal });
    addEventListener('pointerover', onMove, { signal });
    addEventListener('pointermove', onMove, { signal });
    return () => listening.abort();
  }, [dismiss]);

  return (
    <span
      ref={ref}
      id={id}
      role="tooltip"
      className={styles.card}
      dangerouslySetInnerHTML={{ __html: html }}
    />
  );
}

function CardLink({
  to,
  html,
  children,
}: {
  to: string;
  html?: string;
  children: ReactNode;
}): ReactNode {
  const [open, setOpen] = useState(false);
  const id = useId();
  const close = (): void => setOpen(false);
  return (
    <span
      className={styles.link}
      onPointerEnter={({ pointerType }) => setOpen(pointerType !== 'touch')}
      onFocus={({ target }) => target.matches(':focus-visible') && setOpen(true)}
      onBlur={close}
    >
      <Link to={to} aria-describedby={open ? id : undefined} onClick={close}>
        {children}
      </Link>
      {open && html && <Card id={id} html={html} dismiss={close} />}
    </span>
  );
}

/** A link to a term, which shows the definition on hover and on focus. */
export function TermLink({ term, children }: { term: string; children?: ReactNode }): ReactNode {
  const entry = useSiteData().terms[term];
  return (
    <CardLink to={termRoute(term)} html={entry?.definition}>
      {children ?? entry?.title}
    </CardLink>
  );
}

/** A link to a clause, which shows the rule on hover and on focus. */
export function ClauseLink({ id }: { id: string }): ReactNode {
  return (
    <CardLink to={clauseRoute(id)} html={useSiteData().rules[id]}>
      <code>{id}</code>
    </CardLink>
  );
}
