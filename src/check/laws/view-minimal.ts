import type { Adaptor } from '../consumer/adaptor.ts';
import { sameAnswer } from '../consumer/consumer.ts';
import type { Plan, Run } from '../consumer/run.ts';
import { inconclusive, passed, type Ruling } from '../ruling.ts';
import { counted } from '../values/show.ts';
import type { Settled } from '../waiting.ts';
import type { Law } from './law.ts';
import { ask, ofView } from './view.ts';

/** Something to ask of a fresh view. */
interface Question {
  name: string;
  plan?: Partial<Plan>;
  answer(run: Run): Settled;
}

const MOST_TRIED = 8;

export const minimal: Law = {
  clause: 'view.minimal',
  level: 'should',
  ...ofView(async (adaptor) => {
    const { report, settings } = adaptor;
    if ((await adaptor.run()).source.reads.length > 0) {
      return inconclusive('It reads its source before it is asked anything.');
    }
    if (report.traits.sized === 'yes') {
      const run = await adaptor.run();
      ask(run);
      const { length } = run.source.reads;
      if (length > 0)
        return run.fail(
          'Its size reads the source.',
          'no item read',
          `${counted(length, 'item')} read`,
        );
    }

    const steps = [1, 2].map((leaveAfter): Question => ({
      name: `Step ${leaveAfter}`,
      plan: { drives: true, leaveAfter },
      answer: (run) => run.outcome,
    }));
    const indexes = report.traits.sized === 'yes' ? [0, -1] : [];
    const lookups = indexes.map((i): Question => ({
      name: `at(${i})`,
      answer: (run) => ask(run, i),
    }));
    for (const question of [...steps, ...lookups]) {
      const wasted = await findWaste(adaptor, question);
      if (!wasted) continue;
      return settings.items.every((item) => typeof item === 'number')
        ? wasted
        : inconclusive(
            `${question.name} may read too much. Only with numbers for items can it tell.`,
          );
    }
    return passed('What it read for a step or an index bore on the answer.');
  }),
};

/**
 * An item is needed if leaving it out, or putting another in its place, changes the answer. A pass
 * can't skip, so of a step's items only the last is judged. One item for each answer is free.
 */
async function findWaste(adaptor: Adaptor, question: Question): Promise<Ruling | undefined> {
  const { items } = adaptor.settings;
  const { name, plan, answer } = question;
  const run = await adaptor.run(plan);
  const given = answer(run);
  const read = [...new Set(run.source.reads)].filter((position) => position < items.length);
  const steps = plan?.leaveAfter;
  if (given.type !== 'value' || read.length <= (steps ?? 1)) return undefined;
  // Only the source's end shows that there is no such step.
  if (steps && (given.value as unknown[]).length < steps) return undefined;

  let idle = 0;
  for (const position of read.slice(steps ? -1 : -MOST_TRIED)) {
    const others = [items.at(position - 1), items[0], -1e6, 0, 1e6 + 1];
    const variants = others.map((other) => items.with(position, other));
    if (steps) variants.push(items.toSpliced(position));
    let needed = false;
    for (const variant of variants) {
      needed ||=
        sameAnswer(given, answer(await adaptor.run({ ...plan, items: variant }))) !== 'yes';
    }
    if (!needed) idle++;
  }
  if (idle < (steps ? 1 : 2)) return undefined;
  return run.fail(
    `${name} read an item that has no bearing on its answer.`,
    'only the items that the answer depends on',
    `${counted(read.length, 'item')} read`,
  );
}
