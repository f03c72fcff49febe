import type { Idea } from '../../src/components/Comparison/idea.ts';

export default {
  title: 'sized',
  entries: {
    Python: {
      relation: 'same',
      name: '`abc.Sized`',
      note: 'It asks only for `__len__`.',
      sources: ['https://docs.python.org/3/library/collections.abc.html#collections.abc.Sized'],
    },
    JavaScript: {
      relation: 'no word',
      note: 'Arrays have `length`, sets and maps have `size`, and no interface joins them.',
      sources: [
        'https://tc39.es/ecma262/#sec-indexed-collections',
        'https://tc39.es/ecma262/#sec-keyed-collections',
      ],
    },
    'C++': {
      relation: 'near',
      name: '`sized_range`',
      note: 'The size takes amortised constant time, and the range may still have only one pass.',
      sources: ['https://eel.is/c++draft/range.sized'],
    },
    Swift: {
      relation: 'no word',
      note: 'An exact `count` comes with `Collection`; a `Sequence` has only `underestimatedCount`.',
      sources: [
        'https://developer.apple.com/documentation/swift/sequence',
        'https://developer.apple.com/documentation/swift/collection',
      ],
    },
    Rust: {
      relation: 'false friend',
      name: '`Sized`',
      note: "It means that a type's size in bytes is known at compile time; an iterator that knows how many items are left is an `ExactSizeIterator`.",
      sources: [
        'https://doc.rust-lang.org/std/marker/trait.Sized.html',
        'https://doc.rust-lang.org/std/iter/trait.ExactSizeIterator.html',
      ],
    },
    Java: {
      relation: 'near',
      name: '`Spliterator.SIZED`',
      note: 'It marks a spliterator whose `estimateSize()` is exact before the pass starts.',
      sources: [
        'https://docs.oracle.com/en/java/javase/17/docs/api/java.base/java/util/Spliterator.html#SIZED',
      ],
    },
    Kotlin: {
      relation: 'no word',
      note: 'A `size` comes with `Collection`; an `Iterable` has none.',
      sources: ['https://kotlinlang.org/docs/collections-overview.html'],
    },
    'C#': {
      relation: 'same',
      name: 'countable',
      note: 'The type reports its number of items in an `int` property named `Length` or `Count`.',
      sources: [
        'https://learn.microsoft.com/dotnet/csharp/language-reference/language-specification/ranges',
      ],
    },
  },
} satisfies Idea;
