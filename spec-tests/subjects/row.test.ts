import { describe, expect, test } from 'vitest';
import { rowsOf } from './row.ts';
import { numbers } from './sources.ts';
import { subject, type Subject } from './subject.ts';

const rowOf = (one: Subject) => rowsOf([one]);

const silent: Subject = {
  name: 'Silent',
  make() {
    const pass = numbers().values();
    return { [Symbol.iterator]: () => pass };
  },
};

describe('a conformance row is refused', () => {
  test('if a clause fails and no note says so', async () => {
    await expect(rowOf(silent)).rejects.toThrow(
      'Silent fails iterable.loud-when-spent, and no note says so.',
    );
  });

  test('if a note names a clause that did not fail', async () => {
    const notes = [{ clauses: ['iterable.loud-when-spent', 'iterator.close'], text: 'Empty.' }];
    await expect(rowOf({ ...silent, notes })).rejects.toThrow(
      'Silent has a note on iterator.close, which did not fail.',
    );
  });

  test('if a mutation throws', async () => {
    const frozen = subject({
      name: 'Frozen',
      make: () => Object.freeze(numbers()) as number[],
      options: { mutate: { append: (array) => array.push(4) } },
    });
    await expect(rowOf(frozen)).rejects.toThrow('Frozen was not probed for iterator.stays-done.');
  });

  test('if no mutation changes anything', async () => {
    const options = { mutate: { remove() {} } };
    await expect(rowOf({ name: 'Idle', make: numbers, options })).rejects.toThrow(
      'Idle was not probed for view.live.',
    );
  });

  test('if it names a policy that nothing puts to the test', async () => {
    await expect(
      rowOf({ name: 'Untried', make: numbers, options: { policy: 'snapshot' } }),
    ).rejects.toThrow('Untried was not probed for mutation.snapshot.');
  });

  test('if an iterator is declared a view', async () => {
    await expect(rowOf({ name: 'Keys', view: true, make: () => numbers().keys() })).rejects.toThrow(
      'Keys is declared a view, but its kind is iterator.',
    );
  });
});
