/**
 * One insertion or removal. Edits link forwards, and a list holds only the latest. So the earlier
 * ones live just as long as a pass that has yet to see them, and the list knows of no pass.
 */
export interface Edit {
  readonly start: number;
  readonly removed: number;
  readonly inserted: number;
  next?: Edit;
}

const BATCH = 4096;

/** The items of a `List` and the record of its edits. Every index given to it is in range. */
export class Contents<T> {
  edits = 0;
  latestEdit: Edit = { start: 0, removed: 0, inserted: 0 };
  /** How many slots at the front are vacant. Leaving them makes removal from there O(1). */
  private vacant = 0;

  constructor(private slots: (T | undefined)[]) {}

  get size(): number {
    return this.slots.length - this.vacant;
  }

  get(index: number): T {
    return this.slots[this.vacant + index] as T;
  }

  set(index: number, item: T): void {
    this.slots[this.vacant + index] = item;
  }

  toArray(): T[] {
    return this.slots.slice(this.vacant) as T[];
  }

  shift(): T {
    const item = this.get(0);
    this.vacate(1);
    this.record(0, 1, 0);
    return item;
  }

  push(items: readonly T[]): void {
    this.record(this.size, 0, items.length);
    for (const item of items) this.slots.push(item);
  }

  splice(start: number, count: number, items: readonly T[]): T[] {
    const at = this.vacant + start;
    const removed = this.slots.slice(at, at + count) as T[];
    if (start === 0 && items.length <= removed.length) {
      this.vacate(removed.length - items.length);
      items.forEach((item, index) => this.set(index, item));
    } else {
      // Spreading all of `items` into one call would put them on the stack a second time.
      for (let k = 0; k === 0 || k < items.length; k += BATCH) {
        this.slots.splice(at + k, k === 0 ? count : 0, ...items.slice(k, k + BATCH));
      }
    }
    this.record(start, removed.length, items.length);
    return removed;
  }

  private vacate(count: number): void {
    for (; count > 0; count--) this.slots[this.vacant++] = undefined;
    if (this.vacant > this.size) {
      this.slots = this.toArray();
      this.vacant = 0;
    }
  }

  private record(start: number, removed: number, inserted: number): void {
    if (removed + inserted === 0) return;
    this.edits++;
    this.latestEdit = this.latestEdit.next = { start, removed, inserted };
  }
}
