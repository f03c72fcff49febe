import type { LoadContext, Plugin } from '@docusaurus/types';
import { readSite } from './content/site.ts';
import { buildIndex } from '../search/build-index.ts';
import { entriesOf } from '../search/entries.ts';

/** The Docusaurus plugin that makes the index, keeps it fresh, and adds the page of results. */
export default function searchPlugin({ siteDir, baseUrl }: LoadContext): Plugin {
  return {
    name: 'search',
    getPathsToWatch: () => ['docs/**/*', 'spec-tests/**/*.test.{ts,py}'],

    async contentLoaded({ actions }) {
      await actions.createData(
        'index.json',
        JSON.stringify(buildIndex(entriesOf(readSite(siteDir)))),
      );
      actions.addRoute({
        path: `${baseUrl}search`,
        component: '@site/src/search/Page.tsx',
        exact: true,
      });
    },
  };
}
