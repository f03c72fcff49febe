import type { Run } from '../consumer/run.ts';
import { sameOutcome, type Consumer } from '../consumer/consumer.ts';
import { get, isObject, orElse } from '../values/read.ts';
import { show } from '../values/show.ts';
import { inconclusive, passed, type Ruling } from '../ruling.ts';
import { unawaited } from '../waiting.ts';
import type { Law } from './law.ts';

export const propagatesErrors: Law = {
  clause: 'consumer.propagates-errors',
  level: 'must',
  async ofConsumer(consumer) {
    if (consumer.obstacle) return consumer.obstacle;
    let ruling = inconclusive('It took no step.');
    let doubt: Ruling | undefined;
    for (const plain of consumer.plain) {
      const [pass] = plain.source.passes;
      const steps = Math.min(pass.steps, consumer.settings.items.length + 1);
      const leftEarly = pass.over !== 'end';
      for (const throwAt of new Set([0, 1, steps - 1].filter((at) => at >= 0 && at < steps))) {
        const run = await consumer.run({ ...plain.plan, throwAt });
        if (!run.source.threw) continue;
        ruling = passed("The source's error reached the caller.");
        if (reports(run, run.source.error)) continue;
        // The step that failed may have been a look ahead, which the result didn't depend on.
        if (throwAt > 0 && leftEarly && sameOutcome(plain, run) === 'yes') {
          if (run.outcome.type === 'value' && run.outcome.value === undefined) doubt = UNSEEN;
          continue;
        }
        return run.fail(
          "The source's error did not reach the caller.",
          `it throws ${show(run.source.error)}`,
          run.describe(),
        );
      }
      const outranked = await findOutranked(consumer, plain);
      if (outranked) return outranked;
    }
    return doubt ?? ruling;
  },
};

const UNSEEN = inconclusive(
  'It let an error go, and gives no result to show whether it needed that item.',
);

/** Only a consumer that throws of its own accord, on the plain items, can show this. */
async function findOutranked({ run }: Consumer, plain: Run): Promise<Ruling | undefined> {
  const { closed } = plain.source;
  if (plain.outcome.type !== 'error' || !closed) return undefined;
  const both = await run({ ...plain.plan, throwOnClose: true });
  if (both.outcome.type === 'error' && both.outcome.error !== both.source.closingError) {
    return undefined;
  }
  return both.fail(
    "An error from closing took the place of the consumer's own.",
    plain.describe(),
    both.describe(),
  );
}

/** Whether the error was thrown or handed back, as it is or wrapped in another. */
function reports({ outcome }: Run, error: Error): boolean {
  if (outcome.type === 'stalled') return false;
  return orElse(
    () => holds(outcome.type === 'error' ? outcome.error : outcome.value, error, 4),
    false,
  );
}

function holds(value: unknown, error: Error, depth: number): boolean {
  if (value === error) return true;
  if (typeof value === 'string') return value.includes(error.message);
  if (!isObject(value) || typeof value === 'function' || depth === 0) return false;
  // A result type may keep the error in a private field, behind a getter.
  const inherited = Object.entries(
    Object.getOwnPropertyDescriptors(Object.getPrototypeOf(value) ?? {}),
  );
  const getters = inherited.flatMap(([key, field]) =>
    field.get && key !== '__proto__' ? key : [],
  );
  return [...Object.getOwnPropertyNames(value).slice(-16), ...getters].some((key) =>
    holds(
      orElse(() => unawaited(get(value, key)), undefined),
      error,
      depth - 1,
    ),
  );
}
