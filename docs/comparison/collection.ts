import type { Idea } from '../../src/components/Comparison/idea.ts';

export default {
  title: 'collection',
  entries: {
    Python: {
      relation: 'near',
      name: '`abc.Collection`',
      note: 'It asks for `__len__`, `__iter__` and `__contains__`, and not for a second pass.',
      sources: [
        'https://docs.python.org/3/library/collections.abc.html#collections.abc.Collection',
      ],
    },
    JavaScript: {
      relation: 'near',
      name: 'collection',
      note: 'ECMA-262 uses the word loosely, with no interface; its keyed collections include `WeakSet`, which has no size and is not iterable.',
      sources: ['https://tc39.es/ecma262/#sec-keyed-collections'],
    },
    'C++': {
      relation: 'near',
      name: '`forward_range` with `sized_range`',
      note: 'The two concepts together also promise one order, and a size in amortised constant time.',
      sources: ['https://eel.is/c++draft/range.refinements', 'https://eel.is/c++draft/range.sized'],
    },
    Swift: {
      relation: 'near',
      name: '`Collection`',
      note: 'It is finite and allows many passes, but also has one order and indices, which need not be integers.',
      sources: ['https://developer.apple.com/documentation/swift/collection'],
    },
    Rust: {
      relation: 'near',
      name: 'collection',
      note: 'The word covers the data structures of `std::collections`, and names no trait.',
      sources: ['https://doc.rust-lang.org/std/collections/index.html'],
    },
    Java: {
      relation: 'near',
      name: '`Collection`',
      note: 'It also has `contains`, and optional methods that mutate it; `Map` does not extend it.',
      sources: [
        'https://docs.oracle.com/en/java/javase/17/docs/api/java.base/java/util/Collection.html',
      ],
    },
    Kotlin: {
      relation: 'near',
      name: '`Collection`',
      note: 'It also has `contains`; Kotlin calls `Map` a collection too, though it does not extend this interface.',
      sources: ['https://kotlinlang.org/docs/collections-overview.html'],
    },
    'C#': {
      relation: 'near',
      name: '`IReadOnlyCollection<T>`',
      note: 'It is an `IEnumerable<T>` with a `Count`, and says nothing of a second pass.',
      sources: [
        'https://learn.microsoft.com/dotnet/api/system.collections.generic.ireadonlycollection-1',
      ],
    },
  },
} satisfies Idea;
