import type { Props } from '@theme/TabItem';
import type { ReactNode } from 'react';
import { useLanguage } from '../components/language.ts';

/** One language's side of `Languages`. */
export default function TabItem({ value, children }: Props): ReactNode {
  return (
    <div role="tabpanel" hidden={useLanguage() !== value}>
      {children}
    </div>
  );
}
