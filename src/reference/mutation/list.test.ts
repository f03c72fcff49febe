import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { List, range } from '../index.ts';

/**
 * What a pass does under each policy, told without the list's index arithmetic. The list is an
 * array of cells, one for each item added. Each model gives the next cell, or throws.
 */
const MODELS = {
  positional(cells) {
    const pass = cells.values();
    return { next: () => pass.next().value, edit() {} };
  },
  snapshot(cells) {
    const pass = structuredClone(cells).values();
    return { next: () => pass.next().value, edit() {} };
  },
  'fail-fast'(cells) {
    const pass = cells.values();
    let changed = false;
    return {
      next() {
        if (changed) throw new TypeError();
        return pass.next().value;
      },
      edit: (_, removed, added) => (changed ||= removed.length + added.length > 0),
    };
  },
  tracking(cells) {
    const behind = new Set();
    return {
      next() {
        const cell = cells.find((cell) => !behind.has(cell));
        behind.add(cell);
        return cell;
      },
      // New cells are behind the pass if they take the place of, or precede, only cells that are.
      edit(after, removed, added) {
        const anchors = removed.length > 0 ? removed : [after];
        if (anchors.every((cell) => cell && behind.has(cell))) added.forEach((c) => behind.add(c));
      },
    };
  },
};

const small = fc.integer({ min: -6, max: 6 });
const action = fc.record({
  kind: fc.constantFrom('step', 'step', 'step', 'request', 'set', 'push', 'shift', 'splice'),
  index: small,
  removed: fc.nat(3),
  added: fc.nat(2),
});

function outcome(step) {
  try {
    return step();
  } catch (error) {
    return error.name;
  }
}

function play(policy, size, actions) {
  let fresh = 0;
  const newCells = (length) => Array.from({ length }, () => ({ item: fresh++ }));
  const itemsOf = (cells) => cells.map((cell) => cell.item);
  const cells = newCells(size);
  const list = new List(itemsOf(cells), { policy });
  const request = () => ({ pass: list[Symbol.iterator](), model: MODELS[policy](cells) });
  const passes = [request()];

  function splice(start, count, added) {
    const after = cells.slice(start)[0];
    const removed = cells.splice(start, count, ...added);
    for (const { model } of passes) model.edit(after, removed, added);
    return itemsOf(removed);
  }

  for (const { kind, index, removed, added } of actions) {
    const more = newCells(added);
    if (kind === 'request') passes.push(request());
    if (kind === 'shift') expect(list.shift()).toBe(splice(0, 1, [])[0]);
    if (kind === 'push') {
      splice(cells.length, 0, more);
      expect(list.push(...itemsOf(more))).toBe(cells.length);
    }
    if (kind === 'splice') {
      expect(list.splice(index, removed, ...itemsOf(more))).toEqual(splice(index, removed, more));
    }
    if (kind === 'set' && cells.at(index)) list.set(index, (cells.at(index).item = fresh++));
    if (kind === 'step') {
      const one = passes.at(index % passes.length);
      const expected = one.over ? undefined : outcome(() => one.model.next()?.item);
      expect(outcome(() => one.pass.next().value)).toBe(expected);
      one.over = typeof expected !== 'number';
    }
    expect([list.size, list.at(index), ...list]).toEqual([
      cells.length,
      cells.at(index)?.item,
      ...itemsOf(cells),
    ]);
  }
}

describe('List', () => {
  test.each(Object.keys(MODELS))('%s agrees with its model under random edits', (policy) => {
    const actions = fc.array(action, { maxLength: 20, size: 'max' });
    const property = fc.property(fc.nat(6), actions, (size, all) => play(policy, size, all));
    fc.assert(property, { seed: 7, numRuns: 200 });
  });

  test.each([
    ['positional', 8],
    ['tracking', 20],
    ['snapshot', 5],
    ['fail-fast', 'TypeError'],
  ])('%s gives %s after the span that holds its next item is replaced', (policy, expected) => {
    const list = new List(range(10), { policy });
    const pass = list[Symbol.iterator]();
    for (const _ of range(5)) pass.next();
    list.splice(3, 4, 20);
    expect([list.policy, outcome(() => pass.next().value)]).toEqual([policy, expected]);
  });

  test('is empty and fail-fast by default', () => {
    expect([new List().size, new List().policy]).toEqual([0, 'fail-fast']);
  });

  test('copies its items', () => {
    const items = [1];
    new List(items).push(2);
    expect(items).toEqual([1]);
  });

  test('splices in more items than one batch holds, after a shift', () => {
    const list = new List('xabc');
    list.shift();
    expect(list.splice(1, 1, ...range(10_000))).toEqual(['b']);
    expect([...list].join()).toBe(['a', ...range(10_000), 'c'].join());
  });

  test('removes the rest when splice is given no count', () => {
    const list = new List('abc');
    expect([list.splice(1), [...list]]).toEqual([['b', 'c'], ['a']]);
  });
});
