import type { Idea } from '../../src/components/Comparison/idea.ts';

export default {
  title: 'iterator',
  entries: {
    Python: {
      relation: 'same',
      name: 'iterator',
      note: 'It has `__next__`, and is required to be iterable too.',
      sources: ['https://docs.python.org/3/builtins/stdtypes.html#iterator-types'],
    },
    JavaScript: {
      relation: 'same',
      name: 'iterator',
      note: 'It has `next`, may have `return` and `throw`, and need not be iterable.',
      sources: ['https://tc39.es/ecma262/#sec-iterator-interface'],
    },
    'C++': {
      relation: 'false friend',
      name: 'iterator',
      note: 'It is a generalised pointer: reading and advancing are separate, the end is found by comparing it with a sentinel, and many can go backwards.',
      sources: ['https://eel.is/c++draft/iterator.requirements.general'],
    },
    Swift: {
      relation: 'same',
      name: '`IteratorProtocol`',
      note: 'Its `next()` gives an optional item, with `nil` for the end.',
      sources: ['https://developer.apple.com/documentation/swift/iteratorprotocol'],
    },
    Rust: {
      relation: 'same',
      name: '`Iterator`',
      note: 'Its `next()` gives `Some(item)`, or `None` for the end.',
      sources: ['https://doc.rust-lang.org/std/iter/trait.Iterator.html#tymethod.next'],
    },
    Java: {
      relation: 'near',
      name: '`Iterator`',
      note: 'A step is two calls, `hasNext()` and `next()`, and the interface does not extend `Iterable`.',
      sources: [
        'https://docs.oracle.com/en/java/javase/17/docs/api/java.base/java/util/Iterator.html',
      ],
    },
    Kotlin: {
      relation: 'near',
      name: '`Iterator`',
      note: 'A step is two calls, `hasNext()` and `next()`.',
      sources: ['https://kotlinlang.org/docs/iterators.html'],
    },
    'C#': {
      relation: 'false friend',
      name: 'iterator',
      note: 'It is a method or accessor that uses `yield`; the object that holds a position is an enumerator, `IEnumerator<T>`.',
      sources: [
        'https://learn.microsoft.com/dotnet/csharp/programming-guide/concepts/iterators',
        'https://learn.microsoft.com/dotnet/api/system.collections.ienumerator',
      ],
    },
  },
} satisfies Idea;
