import { format } from 'node-inspect-extracted';

/** Sends what the console's printing methods are given to `write`, as Node would print it. */
export function captureConsole(write: (text: string) => void): void {
  for (const method of ['log', 'info', 'debug', 'warn', 'error', 'dir', 'table'] as const) {
    console[method] = (...values: unknown[]) => write(`${format(...values.map(withoutStack))}\n`);
  }
}

/** A stack would list the insides of the worker. */
const withoutStack = (value: unknown) => (value instanceof Error ? String(value) : value);
