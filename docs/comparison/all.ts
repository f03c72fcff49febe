// For the comparison page alone. A glossary page imports its one idea, and so loads no other.
import collection from './collection.ts';
import iterable from './iterable.ts';
import iterator from './iterator.ts';
import loudOneShot from './loud-one-shot.ts';
import reiterable from './reiterable.ts';
import secondPassLint from './second-pass-lint.ts';
import sequence from './sequence.ts';
import sized from './sized.ts';
import staysDone from './stays-done.ts';
import view from './view.ts';

export default {
  iterable,
  iterator,
  reiterable,
  collection,
  view,
  sequence,
  sized,
  staysDone,
  loudOneShot,
  secondPassLint,
};
