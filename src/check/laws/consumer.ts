import { sameOutcome } from '../consumer/consumer.ts';
import type { Run } from '../consumer/run.ts';
import { counted } from '../values/show.ts';
import { inconclusive, passed, skipped } from '../ruling.ts';
import type { Law } from './law.ts';

export const singlePass: Law = {
  clause: 'consumer.single-pass',
  level: 'must',
  async ofConsumer({ settings, kind, onSource, ordinary, obstacle, run }) {
    if (settings.as === 'multi-pass')
      return skipped('The consumer says that it needs several passes.');
    if (kind === 'iterator-only') return skipped('The consumer takes only iterators.');
    if (obstacle && kind !== 'multi-pass') return obstacle;

    const twice = onSource.adaptor && !obstacle;
    const again = twice ? [await run({ ...onSource.plan, twice })] : [];
    for (const each of [...ordinary, ...again]) {
      const requests = each.requests.map((total, pass) => total - (each.requests[pass - 1] ?? 0));
      const most = Math.max(...requests);
      if (most <= 1) continue;
      return each.fail(
        "It made several passes, which a one-shot doesn't have. If it must, pass as: 'multi-pass'.",
        each.adaptor ? 'one request for each pass of the result' : 'one request',
        counted(most, 'request'),
      );
    }
    return passed(twice ? 'It made at most one pass for each of its own.' : 'It made one pass.');
  },
};

export const refusesIterator: Law = {
  clause: 'consumer.refuses-iterator',
  level: 'must',
  async ofConsumer({ settings, kind, onSource, onIterator, obstacle, run }) {
    if (settings.as !== 'multi-pass') return skipped("It takes as: 'multi-pass'.");
    if (obstacle) return obstacle;
    if (kind !== 'multi-pass') return inconclusive('It made only one pass over these items.');
    if (onSource.outcome.type === 'error') {
      return inconclusive(`Even with a reiterable, ${onSource.describe()}.`);
    }
    if (onIterator.outcome.type === 'stalled') return inconclusive('It gave no answer in time.');
    const { overran, requestedAgain } = onIterator.source;
    if (onIterator.outcome.type === 'error' && !overran) return passed('It threw on an iterator.');

    const same = sameOutcome(onSource, onIterator);
    const steady = sameOutcome(onSource, await run(onSource.plan)) !== 'no';
    if (requestedAgain || (same === 'no' && steady)) {
      return onIterator.fail(
        'It needs several passes, yet it took an iterator, which has one.',
        `an error (with a reiterable, ${onSource.describe()})`,
        onIterator.describe(),
      );
    }
    if (same === 'yes') return passed('It took an iterator, but gave the same result.');
    return inconclusive('It took an iterator, and its results cannot be compared.');
  },
};

export const noLookahead: Law = {
  clause: 'consumer.no-lookahead',
  level: 'should',
  ofConsumer({ settings: { needs, items }, plain, obstacle }) {
    if (needs === undefined) return skipped('It takes options.needs.');
    if (obstacle && (needs > 0 || plain[0].outcome.type !== 'value')) return obstacle;
    if (items.length <= needs) return inconclusive('The source has no more items than it needs.');
    for (const run of plain) {
      const greedy = run.source.passes.find((pass) => pass.taken > needs);
      if (!greedy) continue;
      return run.fail(
        'It took more items than it needs, and whoever reads on has lost them.',
        `${counted(needs, 'item')} taken`,
        `${counted(greedy.taken, 'item')} taken`,
      );
    }
    return passed(`It took no more than ${counted(needs, 'item')}.`);
  },
};

export const stopsAtDone: Law = {
  clause: 'consumer.stops-at-done',
  level: 'should',
  ofConsumer({ ordinary, obstacle }) {
    for (const run of ordinary) {
      const pass = run.source.passes.find(({ stepsAfterEnd }) => stepsAfterEnd > 0);
      if (!pass) continue;
      return run.fail(
        'It stepped the source again after its end.',
        'no step after the end',
        counted(pass.stepsAfterEnd, 'more step'),
        pass,
      );
    }
    if (obstacle) return obstacle;
    const ended = ordinary.some((run) => run.source.passes.some((pass) => pass.over === 'end'));
    return ended
      ? passed('It took no step after the end.')
      : inconclusive('It never reached the end.');
  },
};

export const optionalDone: Law = {
  clause: 'consumer.optional-done',
  level: 'must',
  async ofConsumer({ plain, obstacle, run }) {
    if (obstacle) return obstacle;
    for (const each of plain) {
      const terse = await run({ ...each.plan, leavesOutDone: true });
      const empty = await run({ ...each.plan, items: [] });
      // Its answer may hold the results themselves, so another answer alone proves nothing.
      const differs = (other: Run) =>
        other.source.reads.length !== each.source.reads.length ||
        (sameOutcome(each, other) === 'no' &&
          (other.outcome.type !== 'value' || sameOutcome(empty, other) === 'yes'));
      if (!differs(terse) || differs(await run(each.plan))) continue;
      const course = (of: Run) =>
        `${counted(of.source.reads.length, 'item')} taken, and ${of.describe()}`;
      return terse.fail(
        'It did not take a result that leaves done out for an item. Test done for truth, not for false.',
        `as with done: false, ${course(each)}`,
        course(terse),
      );
    }
    return plain[0].source.reads.length > 0
      ? passed('It took a result that leaves done out for an item.')
      : inconclusive('It took no item.');
  },
};
