// A reading is one request, step, size or index. Within it each source's size is read once, however
// many views ask. Across readings no size is kept, which is how sizes keep view.live.

export const reading: {
  /** Counts the readings. */
  number: number;
  /** Stands for the pass, if this reading is a step of a pass by index. */
  pass: object | undefined;
} = { number: 0, pass: undefined };

/** Starts a reading, and so forgets every size. */
export function newReading(pass?: object): void {
  reading.number++;
  reading.pass = pass;
}

/** `count` itself, if it is small enough to be exact. */
export function exact(name: string, count: number): number {
  if (count > Number.MAX_SAFE_INTEGER) {
    throw new RangeError(
      `${name}: there are 2^53 items or more, too many to count exactly. ` +
        'Make a pass from the start, or bound it with take().',
    );
  }
  return count;
}
