import type { Idea } from '../../src/components/Comparison/idea.ts';

export default {
  title: 'reiterable',
  entries: {
    Python: {
      relation: 'no word',
      note: 'Its glossary says that a container such as a list gives a fresh iterator each time, but `abc.Collection` and `abc.Container` ask for no such thing.',
      sources: [
        'https://docs.python.org/3/glossary.html#term-iterator',
        'https://docs.python.org/3/library/collections.abc.html#collections-abstract-base-classes',
      ],
    },
    JavaScript: {
      relation: 'no word',
      note: 'The iterable interface says nothing of a second request.',
      sources: ['https://tc39.es/ecma262/#sec-iterable-interface'],
    },
    'C++': {
      relation: 'near',
      name: '`forward_range`',
      note: 'It allows many passes and may be endless, but it also promises one order.',
      sources: ['https://eel.is/c++draft/range.range', 'https://eel.is/c++draft/range.refinements'],
    },
    Swift: {
      relation: 'near',
      name: '`Collection`',
      note: 'It is the protocol that promises many passes, but it is also finite and has indices.',
      sources: ['https://developer.apple.com/documentation/swift/collection'],
    },
    Rust: {
      relation: 'no word',
      note: 'By convention a reference to a collection is `IntoIterator`, and each loop borrows it afresh.',
      sources: ['https://doc.rust-lang.org/std/iter/index.html#iterating-by-reference'],
    },
    Java: {
      relation: 'no word',
      note: 'The nearest interface is `Collection`, which also has a size.',
      sources: [
        'https://docs.oracle.com/en/java/javase/17/docs/api/java.base/java/util/Collection.html',
      ],
    },
    Kotlin: {
      relation: 'near',
      name: '`Sequence`',
      note: 'It can be walked again unless its documentation says otherwise, but the type does not tell you which.',
      sources: ['https://kotlinlang.org/api/core/kotlin-stdlib/kotlin.sequences/-sequence/'],
    },
    'C#': {
      relation: 'no word',
      note: 'A second pass over an `IEnumerable<T>` may repeat its work and its side effects.',
      sources: [
        'https://learn.microsoft.com/dotnet/fundamentals/code-analysis/quality-rules/ca1851',
      ],
    },
  },
} satisfies Idea;
