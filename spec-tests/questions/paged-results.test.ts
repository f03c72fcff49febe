import { describe, expect, test } from 'vitest';
import { reiterable } from 'reiterable/async';

describe('questions/paged-results', () => {
  test('an async generator has one pass', async () => {
    // #region surprise
    async function* listUsers() {
      for (const page of [['ada', 'bo'], ['cy']]) yield* page;
    }
    const users = listUsers();

    const seen: string[] = [];
    for await (const user of users) seen.push(user);
    for await (const user of users) seen.push(`${user} again`);
    expect(seen).toEqual(['ada', 'bo', 'cy']);
    // #endregion
  });

  test('each loop starts from the first page', async () => {
    // #region remedy
    const fetchPage = async (cursor?: string) =>
      cursor ? { users: ['cy'] } : { users: ['ada', 'bo'], next: 'page-2' };

    const users = reiterable(async function* () {
      let cursor: string | undefined;
      do {
        const page = await fetchPage(cursor);
        yield* page.users;
        cursor = page.next;
      } while (cursor !== undefined);
    });

    const seen: string[] = [];
    for await (const user of users) seen.push(user);
    for await (const user of users) seen.push(user);
    expect(seen).toEqual(['ada', 'bo', 'cy', 'ada', 'bo', 'cy']);
    // #endregion
  });

  test('break releases the cursor, and the second page is never fetched', async () => {
    // #region leave
    const log: string[] = [];
    const users = reiterable(async function* () {
      try {
        for (const page of [['ada', 'bo'], ['cy']]) {
          log.push('fetch');
          yield* page;
        }
      } finally {
        log.push('release');
      }
    });

    for await (const user of users) if (user === 'bo') break;
    expect(log).toEqual(['fetch', 'release']);
    // #endregion
  });
});
