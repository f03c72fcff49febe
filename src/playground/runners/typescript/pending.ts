import { TIME_LIMIT_SECONDS } from '../../sandbox/protocol.ts';
import { hasTimers } from '../timers.ts';

let promises = 0;

/** Counts a promise that the code dropped, until it settles. A rejection stays unhandled. */
export function watchDropped(value: unknown): unknown {
  if (!(value instanceof Promise)) return value;
  promises++;
  return value.finally(() => promises--);
}

/** Waits for the work that the code left running. Gives false if it outlasts the time limit. */
export async function finishPending(): Promise<boolean> {
  const pause = (milliseconds = 0) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  const end = performance.now() + TIME_LIMIT_SECONDS * 1000;
  await pause();
  while (hasTimers() || promises > 0) {
    if (performance.now() > end) return false;
    await pause(10);
  }
  // An unhandled rejection is reported in a task of its own.
  await pause();
  return true;
}
