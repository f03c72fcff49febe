import { asyncClose, noStrandedStep, ordered } from './async.ts';
import { finite, reversed, size, sizeConsumesNothing } from './collection.ts';
import { noLookahead, optionalDone, refusesIterator, singlePass, stopsAtDone } from './consumer.ts';
import { anyItem } from './consumer-any-item.ts';
import { closes } from './consumer-closes.ts';
import { propagatesErrors } from './consumer-propagates-errors.ts';
import { givesIterator, loudWhenSpent } from './iterable.ts';
import { close, iterable, self, staysDone } from './iterator.ts';
import { resultsUnshared } from './iterator-results-unshared.ts';
import { step } from './iterator-step.ts';
import type { Law } from './law.ts';
import { lookupChangesNothing, membership } from './membership.ts';
import { declared, extend, failFast, positional, snapshot, tracking } from './mutation.ts';
import { independent, notIterator, restarts, sameItems } from './reiterable.ts';
import { bounds, index, oneOrder } from './sequence.ts';
import { consumesNothing, lazy, preserves } from './view.ts';
import { live } from './view-live.ts';
import { minimal } from './view-minimal.ts';

/** One law for each clause, in the order of the specification. */
export const LAWS: readonly Law[] = [
  ...[givesIterator, loudWhenSpent],
  ...[step, iterable, self, staysDone, close, resultsUnshared],
  ...[notIterator, restarts, independent, sameItems, lookupChangesNothing],
  ...[finite, size, sizeConsumesNothing, membership, reversed],
  ...[oneOrder, index, bounds],
  ...[lazy, minimal, live, consumesNothing, preserves],
  ...[singlePass, refusesIterator, closes, noLookahead, stopsAtDone, propagatesErrors],
  ...[anyItem, optionalDone],
  ...[declared, positional, snapshot, failFast, tracking, extend],
  ...[ordered, asyncClose, noStrandedStep],
];
