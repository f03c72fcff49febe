import { check, checkAsync } from '../../../check/index.ts';
import type { Problem, ShownReport } from '../../sandbox/protocol.ts';
import { serve } from '../serve.ts';
import { captureConsole } from './console.ts';
import { compile, type Program } from './evaluate.ts';
import { toProblem } from './problem.ts';
import { watchTimers } from './timers.ts';
import { finishTests, tally } from './vitest.ts';

/** The checker's report, if the code defines `makeSubject`. */
async function checkSubject(program: Program): Promise<ShownReport | undefined> {
  const make = program.read('makeSubject') as (() => unknown) | undefined;
  if (make === undefined) return undefined;
  if (typeof make !== 'function') {
    throw new TypeError('makeSubject must be a function that gives a new iterable on each call.');
  }
  const subject = Object(make());
  const isAsync = Symbol.asyncIterator in subject && !(Symbol.iterator in subject);
  const options = program.read('checkOptions') as never;
  const { kind, traits, findings } = await (isAsync ? checkAsync : check)(make, options);
  return { kind, traits: { ...traits }, findings };
}

serve(async (job, page) => {
  if (job.type !== 'run') throw new Error('TypeScript needs no preparing.');
  Error.stackTraceLimit = 200;
  captureConsole(page.write);
  const timersDone = watchTimers();

  const thrown = new Set<unknown>();
  const uncaught = new Promise<never>((_, reject) => {
    const fail = (event: Event, error: unknown) => {
      event.preventDefault();
      reject(error);
    };
    self.addEventListener('error', (event) => fail(event, event.error));
    self.addEventListener('unhandledrejection', (event) => fail(event, event.reason));
  });
  const attempt = async (action: () => Promise<void>) => {
    try {
      await action();
    } catch (error) {
      thrown.add(error);
    }
  };

  let program: Program | undefined;
  let report: ShownReport | undefined;
  page.started();
  await attempt(async () => {
    program = compile(job.code);
    await Promise.race([program.run().then(finishTests).then(timersDone), uncaught]);
  });
  const { passed, softFailures } = tally();
  const problems = (): Problem[] => [...softFailures, ...thrown].map(toProblem);
  // A failed assertion says that the subject is surprising, which is when a report helps most.
  if (problems().every(({ assertion }) => assertion)) {
    await attempt(async () => {
      report = program && (await checkSubject(program));
    });
  }
  return { type: 'finished', result: { passed, problems: problems(), report } };
});
