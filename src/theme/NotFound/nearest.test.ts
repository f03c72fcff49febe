import { expect, test } from 'vitest';
import { nearest } from './nearest.ts';

const term = (title, ...aliases) => [title, { title, definition: '', aliases }];
const DATA = {
  terms: Object.fromEntries([
    term('iterable'),
    term('reiterable', 'multi-pass'),
    term('view'),
    term('live'),
    term('mapping'),
  ]),
  rules: { 'iterator.stays-done': '' },
  questions: { 'empty-second-time': 'Why?' },
};

const PAGES = '/playground /spec /spec/mutation /spec/view /reference/map /reference/reiterable';
const routesFor = (path) => nearest(path, PAGES.split(' '), DATA).map(({ route }) => route);

test.each([
  ['/glossary/Reitrable/', '/glossary/reiterable'],
  ['/glossary/multi%20pass', '/glossary/reiterable'],
  ['/glossary/views.html', '/glossary/view'],
  ['/spec/views', '/spec/view'],
  ['/reference/reitrable', '/reference/reiterable'],
  ['/playgrond', '/playground'],
  ['/specification', '/spec'],
  ['/reference/mapp', '/reference/map'],
  ['/spec/mutations', '/spec/mutation'],
  ['/spec/iterator/staysdone', '/spec/iterator#iterator.stays-done'],
  ['/spec/stays-done', '/spec/iterator#iterator.stays-done'],
  ['/questions/second-time', '/questions/empty-second-time'],
])('%s suggests %s first', (path, route) => {
  expect(routesFor(path)[0]).toBe(route);
});

test.each(['/%E0%', '/wp-admin'])('%s resembles nothing', (path) => {
  expect(routesFor(path)).toEqual([]);
});
