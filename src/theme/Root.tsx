import type { ReactNode } from 'react';
import { useLanguageInAddress } from '../components/language.ts';

/** Wraps every page, with or without code, and outlasts navigation. */
export default function Root({ children }: { children: ReactNode }): ReactNode {
  useLanguageInAddress();
  return children;
}
