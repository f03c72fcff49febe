import Link, { type Props } from '@docusaurus/Link';
import type { ReactNode } from 'react';
import type { Hit } from './search.ts';
import styles from './styles.module.css';

export default function HitLink({ hit, ...props }: { hit: Hit } & Props): ReactNode {
  const { route, language, title, place, summary } = hit;
  const to = language ? route.replace(/#|$/, `?lang=${language}$&`) : route;
  return (
    <Link to={to} className={styles.hit} {...props}>
      <b>{title}</b> <small>{place}</small> <span>{summary}</span>
    </Link>
  );
}
