// A few of this library's results, to set beside the built-ins.
import { cached, filter, keys, List, map, once, range, rotating } from 'reiterable';
import { ARRAY_MUTATIONS, MAP_MUTATIONS, numbers, pairs } from './sources.ts';
import { over, subject, type Subject } from './subject.ts';

export const LIBRARY: Subject[] = [
  { name: '`range(3)`', view: true, familiar: { thing: 'Range' }, make: () => range(3) },
  {
    name: '`map(array, f)`',
    view: true,
    ...over(numbers, (array) => map(array, (n) => n * 2), ARRAY_MUTATIONS, {
      policy: 'positional',
    }),
  },
  subject({
    name: '`List`',
    make: () => new List(numbers()),
    options: {
      policy: 'fail-fast',
      mutate: {
        append: (list) => list.push(4),
        remove: (list) => list.shift(),
        replace: (list) => list.set(1, 9),
      },
    },
  }),
  { name: '`keys(map)`', view: true, ...over(pairs, keys, MAP_MUTATIONS, { policy: 'tracking' }) },
  { name: '`rotating(array)`', make: () => rotating(numbers()) },
  {
    name: '`filter(array, f)`',
    view: true,
    ...over(numbers, (array) => filter(array, (n) => n !== 3), ARRAY_MUTATIONS),
  },
  { name: '`cached(iterator)`', make: () => cached(numbers().values()) },
  { name: '`once(iterator)`', make: () => once(numbers().values()) },
];
