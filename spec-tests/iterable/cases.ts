import { once } from 'reiterable';
import type { Cases } from '../cases/case.ts';
import { boom, END, iteratorWith, passesOver, SONGS } from '../cases/parts.ts';

export const cases: Cases = {
  'an array-like': {
    fails: ['iterable.gives-iterator'],
    make: () => ({ 0: 'intro', length: 1 }),
  },
  'a request gives an array': {
    fails: ['iterable.gives-iterator'],
    make: () => ({
      [Symbol.iterator]: () => SONGS,
    }),
  },
  'a second request gives nothing': {
    fails: ['iterable.gives-iterator', 'iterable.loud-when-spent'],
    make: () => {
      const passes = [SONGS.values()];
      return { [Symbol.iterator]: () => passes.pop() };
    },
  },
  'a query over an iterator': {
    fails: ['iterable.loud-when-spent'],
    make: () => {
      const source = SONGS.values();
      return passesOver(() => source);
    },
  },
  'each pass takes the next two of one source': {
    fails: ['iterable.loud-when-spent'],
    make: () => {
      const queue = [1, 2, 3, 4, 5];
      return passesOver(() => queue.splice(0, 2));
    },
  },
  'endless passes over one counter': {
    fails: ['iterable.loud-when-spent'],
    make: () => {
      let count = 0;
      return { [Symbol.iterator]: () => iteratorWith(() => ({ value: count++, done: false })) };
    },
    options: { limit: 50 },
  },
  'endless passes over one cycle': {
    fails: ['iterable.loud-when-spent'],
    make: () => {
      let count = 0;
      return { [Symbol.iterator]: () => iteratorWith(() => ({ value: SONGS[count++ % 3] })) };
    },
    options: { limit: 50 },
  },
  'loud only after a finished pass': {
    fails: ['iterable.loud-when-spent'],
    make: () => {
      const queue = [...SONGS];
      return {
        [Symbol.iterator]: () =>
          queue.length
            ? iteratorWith(() => (queue.length ? { value: queue.shift() } : END))
            : boom(),
      };
    },
  },
  'a loud one-shot': { fails: [], kind: 'one-shot', make: () => once(SONGS.values()) },
  'a one-shot that throws at its first step': {
    fails: [],
    kind: 'one-shot',
    make: () => {
      let passes = 0;
      return passesOver(() => (passes++ ? boom() : SONGS));
    },
  },
  'every pass throws at a misspelt field': {
    fails: [],
    verdict: 'unproven',
    error: 'TypeError',
    make: () => ({
      songs: SONGS,
      size: 3,
      *[Symbol.iterator]() {
        yield* this.song;
      },
    }),
  },
  'every pass throws where it should end': {
    fails: [],
    verdict: 'unproven',
    error: 'TypeError',
    make: () =>
      passesOver(function* () {
        for (let index = 0; index <= SONGS.length; index++) yield SONGS[index].toUpperCase();
      }),
  },
  'a request throws': {
    fails: ['iterable.gives-iterator'],
    error: 'Error',
    make: () => ({ [Symbol.iterator]: boom }),
  },
  'a pass throws, and is meant to': {
    fails: [],
    verdict: 'conforms',
    make: function* () {
      yield* SONGS;
      boom();
    },
    options: { throws: true },
  },
  'an empty subject': { fails: [], verdict: 'unproven', make: () => [] },
};
