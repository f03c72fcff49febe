// The site's lasting addresses, without the base URL. Both the build and the browser use them.

/**
 * A page's route with a final slash. Each page is a folder's `index.html`, so this is the spelling
 * that any host serves without a redirect.
 */
export const canonical = (route: string): string => route.replace(/\/?(?=[?#]|$)/, '/');

export const termRoute = (slug: string): string => `/glossary/${slug}`;

export const questionRoute = (slug: string): string => `/questions/${slug}`;

/** Where a clause stands: an anchor in its chapter. */
export const clauseRoute = (id: string): string => `/spec/${id.split('.')[0]}#${id}`;

/**
 * The address to share for a clause. A preview can't see an anchor, so this is a page.
 *
 * Many hosts answer `/spec/sequence/index` with the chapter's `index.html`. A final slash
 * prevents that on most, and `INDEX_FORWARD` rescues a reader who gets the chapter anyway.
 */
export const clausePermalink = (id: string): string =>
  `/spec/${id.replace('.', '/')}${id.endsWith('.index') ? '/' : ''}`;

export const INDEX_FORWARD = String.raw`{
  const match = /^(.*\/spec\/(\w+))\/index\/?$/.exec(location.pathname);
  if (match) location.replace(match[1] + '/' + location.search + '#' + match[2] + '.index');
}`;

/** The preview image of the page at `route`. */
export const cardPath = (route: string): string => `/cards${route.replace(/\/$/, '')}.png`;

export const DEFAULT_CARD = cardPath('/index');

/** The site's own copy of a source file, for when no repository is set. */
export const sourcePath = (path: string): string => `/source/${path}.html`;
