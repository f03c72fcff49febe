// The last step of the package's build. With SITE_URL set, its messages give whole addresses.
import { writeFileSync } from 'node:fs';
import { readSettings } from './settings.ts';

if (process.env.SITE_URL) {
  const { url, baseUrl } = readSettings(process.env);
  const site = JSON.stringify(url + baseUrl.slice(0, -1));
  writeFileSync('dist/check/site.js', `export const SITE = ${site};\n`);
}
