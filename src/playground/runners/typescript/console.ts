import { format } from 'node-inspect-extracted';
import { expect } from './expect.ts';

/** Sends what the console prints to `write`, as Node would print it, and counts its assertions. */
export function captureConsole(write: (text: string) => void): void {
  for (const method of ['log', 'info', 'debug', 'warn', 'error', 'dir', 'table'] as const) {
    console[method] = (...values: unknown[]) => write(`${format(...values.map(withoutStack))}\n`);
  }
  console.assert = (held, ...values) => expect.soft(held, format(...values)).toBeTruthy();
}

/** A stack would list the insides of the worker. */
const withoutStack = (value: unknown) => (value instanceof Error ? String(value) : value);
