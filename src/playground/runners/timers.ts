// Watches the worker's timers from the moment that this loads. That has to be before the checker
// does, since it keeps the `setTimeout` that it finds.

const { setTimeout, setInterval, clearTimeout } = globalThis;
const pending = new Set<unknown>();

function clear(timer: number): void {
  pending.delete(timer);
  clearTimeout(timer);
}

Object.assign(globalThis, {
  setTimeout(callback: (...args: unknown[]) => void, delay?: number, ...args: unknown[]) {
    const timer = setTimeout(() => {
      pending.delete(timer);
      callback(...args);
    }, delay);
    pending.add(timer);
    return timer;
  },
  setInterval(...args: Parameters<typeof setInterval>) {
    const timer = setInterval(...args);
    pending.add(timer);
    return timer;
  },
  clearTimeout: clear,
  clearInterval: clear,
});

export const hasTimers = (): boolean => pending.size > 0;

/** Calls `tell` twice a second while a timer is set, unless code holds the thread. */
export function whileWaiting(tell: () => void): void {
  setInterval(() => hasTimers() && tell(), 500);
}
