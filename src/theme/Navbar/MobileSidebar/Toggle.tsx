import { useNavbarMobileSidebar } from '@docusaurus/theme-common/internal';
import OriginalToggle from '@theme-original/Navbar/MobileSidebar/Toggle';
import { useEffect, type ReactNode } from 'react';

/** The button of the phone menu. Escape closes the menu, and gives the focus back to it. */
export default function Toggle(): ReactNode {
  const { shown, toggle } = useNavbarMobileSidebar();
  useEffect(() => {
    function onKey({ key }: KeyboardEvent): void {
      if (key !== 'Escape' || !shown) return;
      toggle();
      document.querySelector<HTMLElement>('.navbar__toggle')?.focus();
    }
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [shown, toggle]);
  return <OriginalToggle />;
}
