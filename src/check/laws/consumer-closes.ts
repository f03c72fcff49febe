import type { Run } from '../consumer/run.ts';
import type { SourcePass } from '../consumer/source.ts';
import { counted } from '../values/show.ts';
import { inconclusive, passed, type Ruling } from '../ruling.ts';
import { pause } from '../waiting.ts';
import type { Law } from './law.ts';

/** How long a close may come after the consumer has answered, in milliseconds. */
const GRACE = 100;

export const closes: Law = {
  clause: 'consumer.closes',
  level: 'must',
  async ofConsumer({ settings, plain, ordinary, obstacle, run }) {
    if (obstacle) return obstacle;
    const failing: Run[] = [];
    for (const { plan, waited } of plain) {
      // In Node 24, `for await` itself closes a synchronous source whose `next` threw.
      if (settings.async || !waited) failing.push(await run({ ...plan, throwAt: 1 }));
    }
    const runs = [...ordinary, ...failing].filter(
      ({ outcome, source }) => outcome.type !== 'stalled' && !source.overran,
    );

    const borrows = settings.borrows === true;
    const pending = () => runs.some((each) => each.waited && each.source.passes.some(isLeftOpen));
    const deadline = Math.min(GRACE, settings.timeout);
    for (let waited = 0; !borrows && waited < deadline && pending(); waited += 5) await pause(5);

    // A source left open is the graver fault, so a needless close must not hide it.
    const passes = runs.flatMap((each) => each.source.passes.map((pass) => ({ each, pass })));
    const leaks = borrows ? [] : passes.filter(({ pass }) => pass.leftOpen);
    for (const { each, pass } of [...leaks, ...passes]) {
      const fault = judge(each, pass, borrows);
      if (fault) return fault;
    }
    const leftEarly = (pass: SourcePass) => pass.leftOpen || pass.closes > 0;
    if (!runs.some((each) => each.source.passes.some(leftEarly))) {
      return inconclusive('It never left early, so it had nothing to close.');
    }
    if (borrows) return passed('It left open what it had borrowed.');
    const untouched = runs.some(({ source }) => source.passes.some((p) => !p.touched && !p.closes));
    return passed(
      'It closed the source once when it left early.' +
        (untouched
          ? ' Closed before its first step, it leaves an iterator untouched and open.'
          : ''),
    );
  },
};

const isLeftOpen = (pass: SourcePass): boolean => pass.leftOpen;

function judge(run: Run, pass: SourcePass, borrows: boolean): Ruling | undefined {
  const calls = counted(pass.closes, 'call');
  const fault = (message: string, expected: string) =>
    run.fail(message, `${expected} of ${pass.name}.return()`, calls, pass);

  if (pass.closedWhenOver) {
    const when = pass.closedWhenOver === 'end' ? 'its end' : 'its next threw';
    const otherwise = borrows ? '' : ' It left no source open.';
    return fault(`It closed the source after ${when}.${otherwise}`, 'no call');
  }
  if (pass.closes > 1) return fault('It closed the source more than once.', 'one call');
  if (borrows && pass.closes > 0 && run.plan.form === 'iterator') {
    return fault('It says that it borrows, yet it closed the iterator.', 'no call');
  }
  if (!borrows && pass.leftOpen) {
    return fault(
      'It left early without closing. If that is meant, pass borrows: true.',
      'one call',
    );
  }
  return undefined;
}
