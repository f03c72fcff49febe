import { closeBackwards } from '../core/closing.ts';
import { Input } from '../core/input.ts';
import { type Cursor, END } from '../core/pass.ts';
import { isObject, isString, ITERABLE, offers } from '../core/shape.ts';
import { derive } from '../core/view.ts';
import type { ItemOf, Leaf, Unsized } from '../types/inference.ts';
import type { Source } from '../types/kinds.ts';

/**
 * The leaves of a tree of iterables, depth first, however deep it is.
 *
 * A leaf is a string or anything that is not iterable; a tree that is itself a string has that one
 * leaf. A branch may appear twice, but not inside itself. Passes give the same leaves only if every
 * branch is a reiterable. An early exit closes the open branches, innermost first.
 *
 * @param tree Any iterable or iterator.
 * @returns An iterator for an iterator, and otherwise a view that is at most a reiterable.
 * @cost O(1) to make. A pass takes O(1) time for each branch and leaf, and O(depth) memory, none of
 * it on the call stack.
 * @throws TypeError if `tree` is neither an iterable nor an iterator.
 * @throws TypeError if a step reaches a branch that is inside itself.
 * @throws RangeError if `tree` is already 1,000 adaptors deep, or a step goes that deep in a branch.
 */
export function flatten<S extends Source<unknown>>(
  tree: S,
): Unsized<S, S extends string ? S : Leaf<ItemOf<S>>> {
  const input = new Input('flatten', 'tree', isString(tree) ? [tree] : tree);
  return derive('flatten', [input], { start: () => leavesOf(tree, input.open()) }, ITERABLE);
}

function leavesOf(root: unknown, pass: Cursor<unknown>): Cursor<unknown> {
  // The open branches and their passes, from the root down.
  const path = [{ branch: root, pass }];
  const onPath = new Set([root]);

  function enter(branch: unknown): void {
    if (onPath.has(branch)) {
      throw new TypeError(
        `flatten: the branch at depth ${path.length} is inside itself. Remove the cycle.`,
      );
    }
    path.push({ branch, pass: new Input('flatten', 'a branch', branch).openNested() });
    onPath.add(branch);
  }

  return {
    step() {
      while (path.length > 0) {
        const item = path[path.length - 1].pass.step();
        if (item === END) onPath.delete(path.pop()!.branch);
        else if (isObject(item) && offers(item, Symbol.iterator) && !isString(item)) enter(item);
        else return item;
      }
      return END;
    },
    close: () => closeBackwards(path.map(({ pass }) => pass)), // consumer.closes
  };
}
