import { expect, test } from 'vitest';
import * as asyncLibrary from './async/index.ts';
import * as asyncPlain from './async/plain.ts';
import * as library from './index.ts';
import * as plain from './plain.ts';

test('the twins are on, except in the project that switches them off', ({ task }) => {
  const isOff = task.file.projectName === 'plain';
  expect([library.map === plain.map, asyncLibrary.map === asyncPlain.map]).toEqual([isOff, isOff]);
});

test('a twin has the name and the arity of its plain function', () => {
  const faces = (module) =>
    Object.keys(module)
      .sort()
      .map((key) => [module[key].name, module[key].length]);
  expect([library, asyncLibrary].map(faces)).toEqual([plain, asyncPlain].map(faces));
});
