import { expect, test } from 'vitest';
import manifest from '../../../package.json';
import { checkPyodide } from './runtime.ts';

test('another version of Pyodide stops the build, and says why', () => {
  expect(() => checkPyodide(manifest.devDependencies.pyodide)).not.toThrow();
  expect(() => checkPyodide('315.0.0')).toThrow(/private snapshot calls.*315\.0\.0/);
});
