import Slugger from 'github-slugger';
import { listFiles, readText } from './files.ts';
import { routeOf } from './page.ts';

/**
 * Gives the address of an export's entry: its page under `docs/reference/`, and the `##` heading
 * above it if there is one. The guard reports an export that has none.
 *
 * The pages are scanned and not parsed, since every page that links an export asks.
 */
export function exportRoutes(root: string): (id: string, query?: string) => string {
  const entries = new Map<string, { route: string; anchor: string }>();
  for (const path of listFiles(root, 'docs/reference', /\.mdx?$/)) {
    let anchor = '';
    const text = readText(root, path);
    for (const [, heading, id] of text.matchAll(/^## (.+)|<Api\s+name=["']([^"']+)/gm)) {
      if (heading)
        anchor = `#${/\/\*\s*#(\S+)/.exec(heading)?.[1] ?? Slugger.slug(heading.trim())}`;
      else entries.set(id, { route: routeOf(path), anchor });
    }
  }
  return (id, query = '') => {
    const { route = '/reference', anchor = '' } = entries.get(id) ?? {};
    return route + query + anchor;
  };
}
