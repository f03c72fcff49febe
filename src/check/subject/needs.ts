// What a law may need of the subject. Each gives the reason why it is lacking, if it is.

import { failed, inconclusive, skipped, STALLED, type Ruling } from '../ruling.ts';
import { counted, show } from '../values/show.ts';
import { showOutcome } from './outcome.ts';
import type { Pass } from './pass.ts';
import { mutationsOf } from './probe.ts';
import type { Subject } from './subject.ts';

export type Need = (subject: Subject) => Ruling | undefined;

/** Why a pass showed nothing about its end. */
export function unfinished({ limit }: Subject, { items, stop, cutShort }: Pass): Ruling {
  const given = counted(items.length, 'item');
  if (stop) return inconclusive(`After ${given}, a step went wrong: ${showOutcome(stop)}.`);
  if (!cutShort) return inconclusive(`A pass went on past the limit of ${counted(limit, 'item')}.`);
  const why = cutShort === 'time' ? '. Raise options.timeout.' : ', which kept growing.';
  return inconclusive(`A pass was cut short after ${given}${why}`);
}

export const anEnd: Need = (subject) =>
  subject.first.ended ? undefined : unfinished(subject, subject.first);

export const someItems: Need = (subject) =>
  subject.first.items.length > 0
    ? undefined
    : (anEnd(subject) ?? inconclusive('The subject is empty. Give it a few items.'));

export const aSecondPass: Need = (subject) => {
  const { restarts, repeats } = subject;
  if (restarts === 'yes') return undefined;
  if (restarts === 'no') return inconclusive('The subject has only one pass, and this takes two.');
  if (repeats[0]?.stalled) return STALLED;
  return (
    someItems(subject) ??
    inconclusive('No pass ended and no two are alike, so a fresh pass looks like a resumed one.')
  );
};

/** The failure of a subject that lacks a member. */
export function lacks({ value }: Subject, message: string, expected: string): Ruling {
  return failed(message, [`subject = make() → ${show(value)}`], { expected, actual: 'none' });
}

/** Skips the law unless `applies`. */
export function onlyIf(applies: (subject: Subject) => unknown, otherwise: string): Need {
  return (subject) => (applies(subject) ? undefined : skipped(otherwise));
}

export const aMutation = onlyIf(
  (subject) => mutationsOf(subject).length,
  'It takes options.mutate.',
);
