import useBaseUrl from '@docusaurus/useBaseUrl';
import { useState, type ComponentProps, type ReactNode } from 'react';
import { canonical } from '../../plugins/addresses.ts';
import { withLanguage } from '../language.ts';
import styles from './styles.module.css';

interface Props extends ComponentProps<'button'> {
  /** What the notice calls the text. */
  what: string;
  text(): string;
}

/** The clipboard holds one text, so the page shows one notice. */
let clearNotice: (() => void) | undefined;

/** A button that copies a text, or shows it if the browser refuses. */
export function Copy({ what, text, ...button }: Props): ReactNode {
  const [notice, setNotice] = useState<{ message: string; byHand?: string }>();

  async function copy(): Promise<void> {
    clearNotice?.();
    clearNotice = () => setNotice(undefined);
    try {
      await navigator.clipboard.writeText(text());
      setNotice({ message: `${what} copied.` });
    } catch {
      setNotice({ message: 'The browser refused to copy. Here is the text:', byHand: text() });
    }
  }

  return (
    <>
      <button type="button" className="text-button needs-script" onClick={copy} {...button} />
      <span role="status" className={styles.notice}>
        {notice?.message}
      </span>
      {notice?.byHand && (
        <textarea
          readOnly
          aria-label="Text to copy"
          className={styles.byHand}
          value={notice.byHand}
        />
      )}
    </>
  );
}

/** A function that gives the address to share for a route, in the reader's language. */
export function useSharedAddress(route: string): () => string {
  const path = useBaseUrl(canonical(route));
  return () => withLanguage(path);
}

/** `of` tells a screen reader which of many links this is. */
export function CopyLink({ route, of }: { route: string; of?: string }): ReactNode {
  return (
    <Copy what="Link" text={useSharedAddress(route)} aria-label={of && `Copy link to ${of}`}>
      Copy link
    </Copy>
  );
}
