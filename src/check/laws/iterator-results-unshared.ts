import { failed, passed, type Ruling } from '../ruling.ts';
import { knownSteps } from '../subject/likeness.ts';
import { anEnd, someItems } from '../subject/needs.ts';
import type { Probe } from '../subject/probe.ts';
import { get, isObject, orElse } from '../values/read.ts';
import { show } from '../values/show.ts';
import type { Task } from '../waiting.ts';
import type { Law } from './law.ts';

const MOST_STEPS = 256;

export const resultsUnshared: Law = {
  clause: 'iterator.results-unshared',
  level: 'should',
  needs: [someItems, (subject) => (knownSteps(subject) < 2 ? anEnd(subject) : undefined)],
  ofSubject: (subject) => subject.probe(watchResults),
};

function* watchResults(probe: Probe): Task<Ruling> {
  const { subject } = probe;
  const { printer } = subject.sameness;
  const pass = probe.open();
  const { items, results } = pass;
  const opening = probe.steps.about();
  const surfaces: unknown[] = [];
  const looks: string[] = [];

  const hasChanged = (index: number): boolean => {
    const [result, { value, print }] = [results[index], items[index]];
    const now = get(result, 'value');
    if (get(result, 'done')) return true;
    // A getter that builds the item anew on each read has changed nothing.
    if (!Object.is(printer.item(now).print, print))
      return !isObject(now) || now === get(result, 'value');
    // An instance of a class may keep private books in its fields, so its surface counts only if it
    // was given twice, or if it is a window on bytes.
    const twice = isObject(value) && items.some((item, at) => at !== index && item.value === value);
    return (
      (twice || ArrayBuffer.isView(value)) && !Object.is(printer.surface(value), surfaces[index])
    );
  };
  const changed = (index: number) => orElse(() => hasChanged(index), true);

  let steps = 0;
  while (steps < Math.min(knownSteps(subject), subject.slow ? 3 : MOST_STEPS)) {
    const outcome = yield* pass.step();
    steps++;
    if (outcome.type !== 'item') break;
    surfaces.push(printer.surface(outcome.item.value));
    if (steps <= 8) looks.push(show(outcome.item.value));
    // A later step might put it back as it was.
    if (steps > 1 && changed(steps - 2)) break;
  }

  const index = items.findIndex((_, at) => changed(at));
  if (index === -1) {
    const opaque = items.some((item) => !Object.is(item.print, item.outline));
    const caveat = opaque ? ' The insides of instances of a class are out of sight.' : '';
    return passed(`Later steps left earlier results as they were.${caveat}`);
  }
  const next = `${pass.name}.next()`;
  const before = index > 0 ? [`${next} × ${index}`] : [];
  return failed(
    'A later step changed an earlier result or its item.',
    [...opening, ...before, `result = ${next}`, `${next} × ${steps - index - 1}`],
    {
      expected: `result is as it was${looks[index] ? `, with the value ${looks[index]}` : ''}`,
      actual: `result is ${show(results[index])}`,
    },
  );
}
