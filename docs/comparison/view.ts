import type { Idea } from '../../src/components/Comparison/idea.ts';

export default {
  title: 'view',
  entries: {
    Python: {
      relation: 'near',
      name: 'view',
      note: "Dictionary views and `memoryview` show their source's changes; `range` is a view too, though Python does not call it one.",
      sources: [
        'https://docs.python.org/3/glossary.html#term-dictionary-view',
        'https://docs.python.org/3/builtins/stdtypes.html#memory-views',
      ],
    },
    JavaScript: {
      relation: 'near',
      name: 'view',
      note: 'The word is used for typed arrays and `DataView`, which read a buffer, though a `DataView` is not iterable.',
      sources: ['https://developer.mozilla.org/en-US/docs/Web/JavaScript/Guide/Typed_arrays#views'],
    },
    'C++': {
      relation: 'false friend',
      name: '`view`',
      note: 'It is a range that is cheap to move; it may own its items, and may have only one pass.',
      sources: ['https://eel.is/c++draft/range.view'],
    },
    Swift: {
      relation: 'near',
      name: 'slice, lazy collection',
      note: 'They store no items of their own, but a slice of an array is a value, and does not show later changes to the array.',
      sources: [
        'https://developer.apple.com/documentation/swift/collection',
        'https://developer.apple.com/documentation/swift/lazymapcollection',
      ],
    },
    Rust: {
      relation: 'near',
      name: 'slice',
      note: 'It is a view of items that lie side by side in memory; `map` and `filter` give iterators instead.',
      sources: [
        'https://doc.rust-lang.org/std/primitive.slice.html',
        'https://doc.rust-lang.org/std/iter/index.html#adapters',
      ],
    },
    Java: {
      relation: 'near',
      name: 'view collection',
      note: 'It stores no items, but always has a backing collection that does.',
      sources: [
        'https://docs.oracle.com/en/java/javase/17/docs/api/java.base/java/util/Collection.html#view',
      ],
    },
    Kotlin: {
      relation: 'near',
      name: 'view',
      note: 'A `subList` is backed by its list, but its behaviour is unspecified after a structural change to that list.',
      sources: [
        'https://kotlinlang.org/api/core/kotlin-stdlib/kotlin.collections/-list/sub-list.html',
      ],
    },
    'C#': {
      relation: 'near',
      name: 'deferred query',
      note: 'A LINQ query holds no results, and reads its source again on each pass.',
      sources: [
        'https://learn.microsoft.com/dotnet/csharp/linq/get-started/introduction-to-linq-queries',
      ],
    },
  },
} satisfies Idea;
