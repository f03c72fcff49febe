import type { ReactNode } from 'react';
import { TermLink } from '../CardLink/index.tsx';
import styles from './matrix.module.css';

/** A cell of yes, no or unknown. CSS draws the sign, and a screen reader gets the word. */
export function Mark({ answer, children }: { answer: string; children?: ReactNode }): ReactNode {
  return (
    <td className={styles.mark} data-answer={answer}>
      <span className={styles.sign} aria-hidden />
      <span className={styles.spoken}>{answer} </span>
      {children}
    </td>
  );
}

/** The heading of a column of marks. On a narrow screen its words stand on end. */
export function MarkHeading({ words, term }: { words: string; term?: string }): ReactNode {
  // Inside the link, so that its card stays upright.
  const turned = <span className={styles.turned}>{words}</span>;
  return (
    <th scope="col" className={styles.markHeading}>
      {term ? <TermLink term={term}>{turned}</TermLink> : turned}
    </th>
  );
}
