import type { CheckOptions } from 'reiterable/check';

interface Spliceable {
  push(item: string): unknown;
  splice(start: number, count: number, ...items: string[]): unknown;
}

/** The options that hold an array or a `List` to a policy. */
export function under(policy: CheckOptions['policy']): CheckOptions<Spliceable> {
  const mutate = {
    append: (list: Spliceable) => list.push('deploy'),
    remove: (list: Spliceable) => list.splice(0, 1),
  };
  return { policy, mutate };
}

/** A mutable list whose passes are those that `walk` makes over an array. */
export function walkedBy(walk: (items: string[]) => Iterator<string>): Spliceable {
  const items = ['lint', 'build', 'test'];
  const list = { push: items.push.bind(items), splice: items.splice.bind(items) };
  return Object.assign(list, { [Symbol.iterator]: () => walk(items) });
}
