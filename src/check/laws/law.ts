import type { Adaptor } from '../consumer/adaptor.ts';
import type { Consumer } from '../consumer/consumer.ts';
import type { Finding } from '../report.ts';
import type { Ruling } from '../ruling.ts';
import type { Need } from '../subject/needs.ts';
import type { Subject } from '../subject/subject.ts';
import type { Task } from '../waiting.ts';

/** What a subject can be held to, weakest first. Each tier owes the clauses of those before it. */
export const TIERS = ['iterable', 'restartable', 'reiterable', 'collection', 'sequence'] as const;

export type Tier = (typeof TIERS)[number];

/** A clause as code. It has a method for each sort of thing that it can judge. */
export interface Law {
  clause: string;
  level: 'must' | 'should';

  ofSubject?(subject: Subject, held: Tier): Ruling | Task<Ruling>;
  /** The weakest tier that owes the clause. The default is `'iterable'`. */
  tier?: Tier;
  /** What `ofSubject` takes for granted. */
  needs?: Need[];
  /** Whether a subject that fails it is not of its tier at all. */
  defining?: true;
  /** Whether its probes may change the subject. */
  mutates?: true;
  /** Why `check` skips it, if it has no `ofSubject` and is not about consumers. */
  otherwise?: string;

  ofConsumer?(consumer: Consumer): Ruling | Promise<Ruling>;
  ofAdaptor?(adaptor: Adaptor): Ruling | Promise<Ruling>;
}

export function findingOn({ clause, level }: Law, { status, message, steps }: Ruling): Finding {
  return { clause, level, status, message, steps: [...steps] };
}
