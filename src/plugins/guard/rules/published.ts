import { readText } from '../../content/files.ts';
import type { Problem } from '../../content/problem.ts';
import { addressesOf, lastingAddressesOf } from '../addresses.ts';
import type { Project } from '../project.ts';

export const PUBLISHED = 'published.txt';

/** Rule 7: each lasting address is on the list, and none on it is gone. */
export function* published(project: Project): Iterable<Problem> {
  const addresses = addressesOf(project);
  const listed = readText(project.root, PUBLISHED)
    .split('\n')
    .map((line) => line.trim());
  for (const [index, address] of listed.entries()) {
    if (!address || address.startsWith('#') || addresses.includes(address)) continue;
    yield {
      file: PUBLISHED,
      line: index + 1,
      cause: `${address} was published, and is gone. People link to it: put it back.`,
    };
  }
  for (const address of lastingAddressesOf(project)) {
    if (listed.includes(address)) continue;
    yield {
      file: PUBLISHED,
      line: listed.findLastIndex((each) => each && each < address) + 2,
      cause: `${address} is a new address. Add it here, so that it is never lost.`,
    };
  }
}
