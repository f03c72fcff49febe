import { useHistory, useLocation } from '@docusaurus/router';
import { useEffect, useState } from 'react';
import { decodeLink, isShareFragment, type Shared } from './link.ts';

type Opened = { shared?: Shared; error?: string };

/** The code in the address's fragment, or why it can't be read. */
export function useSharedCode(): Opened & { close(): void } {
  const history = useHistory();
  const { pathname, search, hash } = useLocation();
  const [opened, setOpened] = useState<Opened>({});

  useEffect(() => {
    const fragment = hash.slice(1);
    // Following a link to a heading of the page leaves the shared code open.
    if (fragment !== '' && !isShareFragment(fragment)) return;
    let current = true;
    Promise.resolve(fragment === '' ? undefined : decodeLink(fragment))
      .then(
        (shared): Opened => ({ shared }),
        (error: Error) => ({ error: error.message }),
      )
      .then((next) => current && setOpened(next));
    return () => {
      current = false;
    };
  }, [hash]);

  return { ...opened, close: () => history.push(pathname + search) };
}
