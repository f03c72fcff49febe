const GRACE_MILLISECONDS = 1000;

/**
 * Watches `setTimeout`, so that a callback due just after the code's last line still runs.
 *
 * @returns A function that waits for the pending callbacks, for a second at most.
 */
export function watchTimers(): () => Promise<void> {
  const set = setTimeout.bind(globalThis);
  const clear = clearTimeout.bind(globalThis);
  const pending = new Set<unknown>();
  Object.assign(globalThis, {
    setTimeout(callback: (...args: unknown[]) => void, delay?: number, ...args: unknown[]) {
      const timer = set(() => {
        pending.delete(timer);
        callback(...args);
      }, delay);
      pending.add(timer);
      return timer;
    },
    clearTimeout(timer: number) {
      pending.delete(timer);
      clear(timer);
    },
  });

  const tick = () => new Promise((resolve) => set(resolve));
  return async () => {
    const end = performance.now() + GRACE_MILLISECONDS;
    do await tick();
    while (pending.size > 0 && performance.now() < end);
    // An unhandled rejection is reported in a task of its own.
    await tick();
  };
}
