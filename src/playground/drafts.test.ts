import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { draftKey, readDraft, readEarlier, readOtherDrafts, writeDraft } from './drafts.ts';
import saved from './drafts-0.1.json';

let room = Infinity;

beforeEach(() => {
  room = Infinity;
  const storage = Object.create({
    getItem: (name: string) => storage[name] ?? null,
    removeItem: (name: string) => delete storage[name],
    setItem(name: string, value: string) {
      if (value.length > room) throw new DOMException('full', 'QuotaExceededError');
      storage[name] = value;
    },
  });
  vi.stubGlobal('localStorage', Object.assign(storage, saved));
});
afterAll(() => void vi.unstubAllGlobals());

// The fixture is what the first release left in readers' browsers. Never change it.
test('the drafts of the first release open whole', () => {
  const hash = draftKey('assert 1');
  const keys = ['own.ts', 'own.python', `block.python.${hash}`, `shared.python.${hash}`];
  expect(keys.map(readDraft)).toEqual(Object.values(saved));
  expect(readOtherDrafts('python')).toEqual(Object.values(saved).slice(2));
  expect(readOtherDrafts('ts')).toEqual([]);
});

test('typing keeps no earlier text, and Reset keeps one', () => {
  writeDraft('typed', 'a', '');
  writeDraft('typed', 'ab', 'a');
  expect(readEarlier('typed')).toEqual([]);
  writeDraft('typed', undefined);
  expect([readDraft('typed'), readEarlier('typed')]).toEqual([undefined, ['ab']]);
});

test('two tabs that take turns keep the latest text of each', () => {
  for (let length = 1; length <= 30; length++) {
    for (const tab of 'ab') writeDraft('both', tab.repeat(length), tab.repeat(length - 1));
  }
  expect([readDraft('both'), ...readEarlier('both')]).toEqual(['b'.repeat(30), 'a'.repeat(30)]);
});

test('storage with no room for the copy keeps the text that it had', () => {
  writeDraft('full', 'a long program');
  room = 5;
  expect(writeDraft('full', undefined)).toBe(false);
  expect(writeDraft('full', 'x', '')).toBe(false);
  expect(localStorage.getItem('reiterable.playground.full')).toBe('a long program');
  expect([readDraft('full'), readEarlier('full')]).toEqual(['x', ['a long program']]);
});
