import { readdirSync, readFileSync } from 'node:fs';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import allIdeas from '../../../docs/comparison/all.ts';
import FalseFriends from './FalseFriends.tsx';
import { LANGUAGES } from './idea.ts';
import Comparison from './index.tsx';

const docs = new URL('../../../docs/', import.meta.url);
const read = (path: string) => readFileSync(new URL(path, docs), 'utf8');
const files = readdirSync(new URL('comparison/', docs)).filter((file) => file !== 'all.ts');
const keyOf = (file: string) =>
  file.replace('.ts', '').replace(/-(.)/g, (_, letter) => letter.toUpperCase());

function faultsOf({ title, entries }) {
  return LANGUAGES.flatMap((language) => {
    if (!entries[language]) return [`${language} has no entry`];
    const { name = '', relation, note, sources } = entries[language];
    const holds = {
      'needs a name, unless it has no word': (name === '') === (relation === 'no word'),
      'needs a note of one sentence': /\.$/.test(note) && !/[.?!] /.test(note),
      'has an unclosed backtick': [name, note].every((text) => text.split('`').length % 2 === 1),
      'needs an https source':
        sources.length > 0 && sources.every((url) => /^https:\/\//.test(url)),
      'is a false friend, so needs the same word as its name':
        relation !== 'false friend' || name.replaceAll('`', '').toLowerCase() === title,
    };
    return Object.keys(holds)
      .filter((fault) => !holds[fault])
      .map((fault) => `${language} ${fault}`);
  });
}

describe('the comparison data', () => {
  test.each(Object.values(allIdeas))('$title is complete', (idea) => {
    expect(faultsOf(idea)).toEqual([]);
  });

  test.each([
    ['has no entry', undefined],
    ['needs a name', { name: undefined }],
    ['needs a name', { relation: 'no word' }],
    ['one sentence', { note: 'One. Two.' }],
    ['one sentence', { note: '' }],
    ['unclosed backtick', { note: 'It has `next.' }],
    ['https source', { sources: [] }],
    ['https source', { sources: ['the manual'] }],
    ['the same word', { relation: 'false friend', name: 'cursor' }],
  ])('a broken entry is reported: %s', (fault, change) => {
    const { title, entries } = allIdeas.iterator;
    const Rust = change && { ...entries.Rust, ...change };
    expect(faultsOf({ title, entries: { ...entries, Rust } })).toEqual([
      expect.stringContaining(fault),
    ]);
  });

  test('every core term has a row', () => {
    expect(Object.keys(allIdeas)).toEqual(
      expect.arrayContaining(['iterable', 'iterator', 'reiterable', 'collection', 'view']),
    );
  });

  test('the comparison page shows every row', () => {
    const shown = [...read('comparison.md').matchAll(/<Comparison idea=\{ideas\.(\w+)\}/g)];
    expect(shown.map(([, key]) => key).sort()).toEqual(files.map(keyOf).sort());
    expect(Object.keys(allIdeas).sort()).toEqual(files.map(keyOf).sort());
  });

  test('each row is on one glossary page, which loads no other', () => {
    const shown = readdirSync(new URL('glossary/', docs)).flatMap((page) => {
      const text = read(`glossary/${page}`);
      const imported = [...text.matchAll(/comparison\/([\w-]+\.ts)/g)].map(([, f]) => f);
      expect(imported, page).toHaveLength(text.includes('<Comparison idea={idea} />') ? 1 : 0);
      if (files.includes(page.replace('.md', '.ts'))) {
        expect(imported, page).toEqual([page.replace('.md', '.ts')]);
      }
      return imported;
    });
    expect(shown.sort()).toEqual([...files].sort());
  });
});

describe('the comparison as static HTML', () => {
  const languagesIn = (html: string) => [...html.matchAll(/<dt.*?>(.*?)<\/dt>/g)].map(([, l]) => l);
  const row = renderToStaticMarkup(createElement(Comparison, { idea: allIdeas.iterator }));

  test('a row gives every language, false friends first', () => {
    expect(languagesIn(row).join(' ')).toBe('C++ C# Python JavaScript Swift Rust Java Kotlin');
  });

  test('backticks become code, and each source a link', () => {
    expect(row).toContain('<code>IEnumerator&lt;T&gt;</code>');
    expect(row).not.toContain('`');
    for (const { sources } of Object.values(allIdeas.iterator.entries)) {
      for (const source of sources) expect(row).toContain(`href="${source}"`);
    }
  });

  test('the list of false friends holds nothing else', () => {
    const ideas = [allIdeas.iterable, allIdeas.iterator, allIdeas.sized];
    const html = renderToStaticMarkup(createElement(FalseFriends, { ideas }));
    expect(languagesIn(html)).toEqual(['C++', 'C#', 'Rust']);
  });
});
