import { format } from 'node-inspect-extracted';
import { expect } from './expect.ts';

/**
 * Sends what the console prints to `write`, as Node would print it, and counts its assertions.
 * An Error for `console.error` goes to `fail` too, or `main().catch(console.error)` would pass.
 */
export function captureConsole(write: (text: string) => void, fail: (error: Error) => void): void {
  for (const method of ['log', 'info', 'debug', 'warn', 'dir', 'table'] as const) {
    console[method] = (...values: unknown[]) => write(`${format(...values.map(withoutStack))}\n`);
  }
  console.error = (...values: unknown[]) => {
    console.warn(...values);
    for (const value of values) if (value instanceof Error) fail(value);
  };
  console.assert = (held, ...values) => expect.soft(held, format(...values)).toBeTruthy();
}

/** A stack would list the insides of the worker. */
const withoutStack = (value: unknown) => (value instanceof Error ? String(value) : value);
