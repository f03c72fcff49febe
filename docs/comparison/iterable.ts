import type { Idea } from '../../src/components/Comparison/idea.ts';

export default {
  title: 'iterable',
  entries: {
    Python: {
      relation: 'same',
      name: 'iterable',
      note: 'It is whatever `iter()` accepts: an object with `__iter__`, or with a `__getitem__` that counts from 0.',
      sources: ['https://docs.python.org/3/glossary.html#term-iterable'],
    },
    JavaScript: {
      relation: 'same',
      name: 'iterable',
      note: 'It is a value whose `Symbol.iterator` method returns an iterator.',
      sources: ['https://tc39.es/ecma262/#sec-iterable-interface'],
    },
    'C++': {
      relation: 'near',
      name: '`input_range`',
      note: 'It promises one pass, but gives a pair: an iterator and a sentinel that marks the end.',
      sources: ['https://eel.is/c++draft/range.range', 'https://eel.is/c++draft/range.refinements'],
    },
    Swift: {
      relation: 'same',
      name: '`Sequence`',
      note: 'It has `makeIterator()`, and its documentation warns that a second loop may give arbitrary items.',
      sources: ['https://developer.apple.com/documentation/swift/sequence'],
    },
    Rust: {
      relation: 'near',
      name: '`IntoIterator`',
      note: 'The request takes its receiver by value, so a loop over a `Vec` uses it up, while a loop over a reference to it does not.',
      sources: ['https://doc.rust-lang.org/std/iter/index.html#iterating-by-reference'],
    },
    Java: {
      relation: 'same',
      name: '`Iterable`',
      note: 'It does not promise a second pass, and a `DirectoryStream` refuses one.',
      sources: [
        'https://docs.oracle.com/en/java/javase/17/docs/api/java.base/java/lang/Iterable.html',
        'https://docs.oracle.com/en/java/javase/17/docs/api/java.base/java/nio/file/DirectoryStream.html',
      ],
    },
    Kotlin: {
      relation: 'same',
      name: '`Iterable`',
      note: 'Its `iterator()` gives the iterator that a `for` loop steps.',
      sources: ['https://kotlinlang.org/docs/iterators.html'],
    },
    'C#': {
      relation: 'same',
      name: '`IEnumerable<T>`',
      note: 'It is what `foreach` walks and what LINQ queries.',
      sources: [
        'https://learn.microsoft.com/dotnet/csharp/linq/get-started/introduction-to-linq-queries',
      ],
    },
  },
} satisfies Idea;
