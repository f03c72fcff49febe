import type { Idea } from '../../src/components/Comparison/idea.ts';

export default {
  title: 'second-pass lint',
  entries: {
    Python: {
      relation: 'near',
      name: 'B031 in flake8-bugbear',
      note: 'It warns of one case: using a group from `itertools.groupby` more than once.',
      sources: ['https://github.com/PyCQA/flake8-bugbear#list-of-warnings'],
    },
    JavaScript: {
      relation: 'no word',
      note: 'Arrays and generators share one interface, and TypeScript lets you loop twice over an `Iterable<T>`.',
      sources: ['https://tc39.es/ecma262/#sec-iterable-interface'],
    },
    'C++': {
      relation: 'near',
      name: 'a `forward_range` parameter',
      note: 'It lets a function ask for a second pass: the compiler then refuses a mere `input_range`.',
      sources: ['https://eel.is/c++draft/range.refinements'],
    },
    Swift: {
      relation: 'near',
      name: 'a `Collection` parameter',
      note: 'It lets a function ask for a second pass: the compiler then refuses a mere `Sequence`.',
      sources: ['https://developer.apple.com/documentation/swift/sequence'],
    },
    Rust: {
      relation: 'near',
      name: 'error E0382',
      note: 'A second loop over an iterator does not compile if the first loop moved it.',
      sources: ['https://doc.rust-lang.org/error_codes/E0382.html'],
    },
    Java: {
      relation: 'near',
      name: '`StreamToIterable` in Error Prone',
      note: 'It flags one case: passing off `stream::iterator` as an `Iterable`.',
      sources: [
        'https://github.com/google/error-prone/blob/master/docs/bugpattern/StreamToIterable.md',
      ],
    },
    Kotlin: {
      relation: 'no word',
      note: 'A sequence that allows one pass throws on the second, at run time.',
      sources: ['https://kotlinlang.org/api/core/kotlin-stdlib/kotlin.sequences/-sequence/'],
    },
    'C#': {
      relation: 'same',
      name: 'CA1851',
      note: 'This analyser rule, off by default, warns when an `IEnumerable` may be enumerated more than once.',
      sources: [
        'https://learn.microsoft.com/dotnet/fundamentals/code-analysis/quality-rules/ca1851',
      ],
    },
  },
} satisfies Idea;
