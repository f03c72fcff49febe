import { type Cursor, END } from '../core/pass.ts';
import { Contents, type Edit } from './contents.ts';

/**
 * What a pass over a {@link List} does when the list changes.
 *
 * - `'positional'`: it goes on by index, as over an array. It sees appends, and a removal behind it
 *   skips an item.
 * - `'snapshot'`: it gives the items that were there at its request.
 * - `'fail-fast'`: after an insertion or a removal, its next step throws a `TypeError`. `set` is
 *   neither, but a `splice` that swaps items is both.
 * - `'tracking'`: it skips and repeats nothing. It visits items inserted ahead of it, which
 *   includes just before its next item, and the replacement of a span that holds its next item.
 */
export type Policy = 'positional' | 'snapshot' | 'fail-fast' | 'tracking';

/** How a pass starts under each policy. */
export const POLICIES: Record<Policy, <T>(contents: Contents<T>) => Cursor<T>> = {
  // mutation.positional
  positional: (contents) => byPosition(contents),

  // mutation.snapshot
  snapshot: (contents) => byPosition(new Contents(contents.toArray())),

  // mutation.fail-fast
  'fail-fast'(contents) {
    const { step, left } = byPosition(contents);
    const { edits } = contents;
    return {
      step() {
        if (contents.edits === edits) return step();
        throw new TypeError(
          'List: an item was inserted or removed during a pass, and the policy is "fail-fast". ' +
            'Change the list after the pass, or choose the policy "snapshot" or "tracking".',
        );
      },
      left,
    };
  },

  // mutation.tracking
  tracking(contents) {
    // The last edit that the position accounts for. A finished pass lets go of the log.
    let seen: Edit | undefined = contents.latestEdit;
    const close = (): void => (seen = undefined);
    const { step, left } = byPosition(contents, (position) => {
      while (seen?.next) {
        seen = seen.next;
        position = follow(seen, position);
      }
      return position;
    });
    return {
      step() {
        const item = step();
        if (item === END) close();
        return item;
      },
      close,
      left,
    };
  },
};

/** A pass by position. Before each use of its position, `correct` may move it. */
function byPosition<T>(contents: Contents<T>, correct = (position: number) => position): Cursor<T> {
  let position = 0;
  function left(): number {
    position = correct(position);
    return Math.max(0, contents.size - position);
  }
  return { step: () => (left() > 0 ? contents.get(position++) : END), left };
}

/** Where a pass that was about to give the item at `position` goes on after an edit. */
function follow({ start, removed, inserted }: Edit, position: number): number {
  if (start >= position) return position;
  const wasBehind = start + removed <= position;
  return wasBehind ? position - removed + inserted : start;
}
