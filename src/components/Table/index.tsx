import { Children, isValidElement, type PropsWithChildren, type ReactNode } from 'react';
import styles from './styles.module.css';

/** A row with more characters than this can't share a phone's width among three columns. */
const NARROW_ROW = 60;

function childrenOf(node: ReactNode): ReactNode[] {
  return isValidElement<PropsWithChildren>(node) ? Children.toArray(node.props.children) : [];
}

function textOf(node: ReactNode): string {
  return typeof node === 'string' ? node : childrenOf(node).map(textOf).join('');
}

/** A Markdown table. On a phone a wide one is stacked, each cell beside its column's name. */
export default function Table({ children }: PropsWithChildren): ReactNode {
  const rows = Children.toArray(children).flatMap(childrenOf);
  const names = childrenOf(rows[0]).map(textOf);
  const isWide = names.length > 2 && rows.some((row) => textOf(row).length > NARROW_ROW);
  const style = Object.fromEntries(
    names.map((name, index) => [`--column-${index + 1}`, JSON.stringify(name)]),
  );
  // A table that scrolls within the page must be in the keyboard's reach.
  return (
    <table tabIndex={0} {...(isWide && names.length <= 6 && { className: styles.stacked, style })}>
      {children}
    </table>
  );
}
