import type { Idea } from '../../src/components/Comparison/idea.ts';

export default {
  title: 'sequence',
  entries: {
    Python: {
      relation: 'near',
      name: 'sequence',
      note: "It has a length and integer indices, and Python's glossary also expects indexing to be efficient.",
      sources: ['https://docs.python.org/3/glossary.html#term-sequence'],
    },
    JavaScript: {
      relation: 'near',
      name: 'indexed collection',
      note: "It is ECMA-262's heading for arrays and typed arrays, and names no interface.",
      sources: ['https://tc39.es/ecma262/#sec-indexed-collections'],
    },
    'C++': {
      relation: 'near',
      name: '`random_access_range` with `sized_range`',
      note: 'The two concepts together give a size and an index, both in amortised constant time.',
      sources: ['https://eel.is/c++draft/range.refinements', 'https://eel.is/c++draft/range.sized'],
    },
    Swift: {
      relation: 'false friend',
      name: '`Sequence`',
      note: 'It is any iterable, and may be one-shot; the nearest to a sequence is `RandomAccessCollection`.',
      sources: [
        'https://developer.apple.com/documentation/swift/sequence',
        'https://developer.apple.com/documentation/swift/randomaccesscollection',
      ],
    },
    Rust: {
      relation: 'near',
      name: 'sequence',
      note: 'The word covers `Vec` and `VecDeque`, but also `LinkedList`, which has no index.',
      sources: ['https://doc.rust-lang.org/std/collections/index.html'],
    },
    Java: {
      relation: 'same',
      name: '`List`',
      note: 'It has an order and integer indices, though reaching an index may take linear time.',
      sources: ['https://docs.oracle.com/en/java/javase/17/docs/api/java.base/java/util/List.html'],
    },
    Kotlin: {
      relation: 'false friend',
      name: '`Sequence`',
      note: 'It is lazy, has no size, and may be endless or one-shot; the nearest to a sequence is `List`.',
      sources: [
        'https://kotlinlang.org/api/core/kotlin-stdlib/kotlin.sequences/-sequence/',
        'https://kotlinlang.org/docs/collections-overview.html',
      ],
    },
    'C#': {
      relation: 'false friend',
      name: 'sequence',
      note: 'LINQ uses the word for any `IEnumerable<T>`, though the C# specification, in its clause on indexing, uses it for a type with a size and an index.',
      sources: [
        'https://learn.microsoft.com/dotnet/csharp/linq/standard-query-operators/',
        'https://learn.microsoft.com/dotnet/csharp/language-reference/language-specification/ranges',
      ],
    },
  },
} satisfies Idea;
