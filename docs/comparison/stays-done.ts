import type { Idea } from '../../src/components/Comparison/idea.ts';

export default {
  title: 'stays done',
  entries: {
    Python: {
      relation: 'same',
      name: 'the iterator protocol',
      note: 'It requires an iterator to stay done, and calls one that does not "broken".',
      sources: ['https://docs.python.org/3/builtins/stdtypes.html#iterator-types'],
    },
    JavaScript: {
      relation: 'near',
      name: 'the iterator interface',
      note: 'It says that an iterator "should" stay done, and that this is not enforced.',
      sources: ['https://tc39.es/ecma262/#sec-iterator-interface'],
    },
    'C++': {
      relation: 'no word',
      note: 'The end is a position to compare with, not the outcome of a step.',
      sources: ['https://eel.is/c++draft/iterator.requirements.general'],
    },
    Swift: {
      relation: 'same',
      name: '`IteratorProtocol`',
      note: 'Once `next()` has given `nil`, every later call does.',
      sources: ['https://developer.apple.com/documentation/swift/iteratorprotocol'],
    },
    Rust: {
      relation: 'near',
      name: '`FusedIterator`',
      note: 'An iterator may resume unless it opts in to this trait, and `fuse()` makes any iterator stay done.',
      sources: [
        'https://doc.rust-lang.org/std/iter/trait.FusedIterator.html',
        'https://doc.rust-lang.org/std/iter/trait.Iterator.html#tymethod.next',
      ],
    },
    Java: {
      relation: 'no word',
      note: '`Iterator` does not say whether `hasNext()` may be true after it has been false.',
      sources: [
        'https://docs.oracle.com/en/java/javase/17/docs/api/java.base/java/util/Iterator.html',
      ],
    },
    Kotlin: {
      relation: 'near',
      name: '`Iterator`',
      note: 'The guide says that an iterator past its last item can give no more, though a `ListIterator` can go back.',
      sources: ['https://kotlinlang.org/docs/iterators.html'],
    },
    'C#': {
      relation: 'near',
      name: '`IEnumerator`',
      note: 'Past the end, `MoveNext()` stays false until `Reset()` is called.',
      sources: ['https://learn.microsoft.com/dotnet/api/system.collections.ienumerator.movenext'],
    },
  },
} satisfies Idea;
