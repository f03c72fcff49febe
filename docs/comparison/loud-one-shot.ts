import type { Idea } from '../../src/components/Comparison/idea.ts';

export default {
  title: 'loud one-shot',
  entries: {
    Python: {
      relation: 'no word',
      note: 'In a second loop, an exhausted iterator just looks like an empty container.',
      sources: ['https://docs.python.org/3/glossary.html#term-iterator'],
    },
    JavaScript: {
      relation: 'no word',
      note: 'Nothing asks a second request to throw, and a spent generator just gives no items.',
      sources: ['https://tc39.es/ecma262/#sec-iterable-interface'],
    },
    'C++': {
      relation: 'no word',
      note: 'Unless the range is a `forward_range`, a second call of `begin` need not be well-defined.',
      sources: ['https://eel.is/c++draft/range.range'],
    },
    Swift: {
      relation: 'no word',
      note: 'A second loop over a `Sequence` that is not a `Collection` may give arbitrary items.',
      sources: ['https://developer.apple.com/documentation/swift/sequence'],
    },
    Rust: {
      relation: 'no word',
      note: 'The compiler refuses a second loop over a value that the first loop moved.',
      sources: ['https://doc.rust-lang.org/std/iter/index.html#iterating-by-reference'],
    },
    Java: {
      relation: 'near',
      name: '`Stream`, `DirectoryStream`',
      note: 'A `Stream` may throw `IllegalStateException` when it is used again; a `DirectoryStream` always does on a second request.',
      sources: [
        'https://docs.oracle.com/en/java/javase/17/docs/api/java.base/java/util/stream/Stream.html',
        'https://docs.oracle.com/en/java/javase/17/docs/api/java.base/java/nio/file/DirectoryStream.html',
      ],
    },
    Kotlin: {
      relation: 'same',
      name: '`constrainOnce()`',
      note: 'It wraps a sequence so that a second pass throws `IllegalStateException`.',
      sources: [
        'https://kotlinlang.org/api/core/kotlin-stdlib/kotlin.sequences/constrain-once.html',
      ],
    },
    'C#': {
      relation: 'no word',
      note: 'An `IEnumerable<T>` may simply run again, side effects included.',
      sources: [
        'https://learn.microsoft.com/dotnet/fundamentals/code-analysis/quality-rules/ca1851',
      ],
    },
  },
} satisfies Idea;
