import { expect, test } from 'vitest';
import { LAWS } from '../../src/check/laws/index.ts';
import { CASES } from '../cases/index.ts';

// cases.test.ts holds this checker to each case, and twins.test.py holds Python's to this file.
test('verdicts.json says what the cases do', async () => {
  const lines = Object.entries(CASES).map(
    ([name, { fails, verdict, error, kind, passes }]) => {
      const breaks = LAWS.some(
        ({ clause, level }) => level === 'must' && fails.includes(clause),
      );
      const expected = {
        fails,
        verdict: verdict ?? (breaks ? 'fails' : 'conforms'),
        error: error !== undefined,
        kind,
        passes: passes?.split(' '),
      };
      return `  ${JSON.stringify(name)}: ${JSON.stringify(expected)}`;
    },
  );
  await expect(`{\n${lines.join(',\n')}\n}\n`).toMatchFileSnapshot(
    'verdicts.json',
  );
});
