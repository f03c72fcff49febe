/** What goes before `/spec/…` in a message: the site's address, if the package was built with one. */
export const SITE: string = '';
