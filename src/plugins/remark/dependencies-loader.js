import { join } from 'node:path';

const API_SOURCES = [
  'src/reference',
  'src/check',
  'src/eslint',
  'src/python',
  'spec-tests/binding',
];

/**
 * Tells the bundler which files a page is made from. The remark plugins read them behind its
 * back, so without this the dev server and a warm build would keep showing old code.
 *
 * The bundler loads this file itself, and so it is JavaScript.
 *
 * @this {import('webpack').LoaderContext<{ root: string }>}
 * @param {string} page
 * @returns {string}
 */
export default function dependenciesLoader(page) {
  const { root } = this.getOptions();
  for (const [, path] of page.matchAll(/file=<rootDir>\/([^\s#]+)/g)) {
    this.addDependency(join(root, path));
  }
  if (page.includes('<Api')) {
    for (const folder of API_SOURCES) this.addContextDependency(join(root, folder));
  }
  // A change to the plugins themselves must not be hidden by the cache either.
  this.addContextDependency(join(root, 'src', 'plugins', 'remark'));
  this.addContextDependency(join(root, 'src', 'plugins', 'content'));
  return page;
}
