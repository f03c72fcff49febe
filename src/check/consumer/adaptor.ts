import type { Report } from '../report.ts';
import { examine } from '../subject/examine.ts';
import { Subject } from '../subject/subject.ts';
import { driveAsync } from '../waiting.ts';
import type { Settings } from './options.ts';
import { Run, type Plan, type Use } from './run.ts';
import { Source, type Form } from './source.ts';

/** A function being checked as an adaptor, over one kind of source. */
export interface Adaptor {
  settings: Settings;
  form: Form;
  /** What `check` finds of its result. */
  report: Report;
  /** Calls it, and by default leaves its result unread. */
  run(plan?: Partial<Plan>): Promise<Run>;
}

/** Changes to a source that need to know nothing about its items. */
export const CHANGES = {
  append: (items: unknown[]) => items.push(items[0]),
  remove: (items: unknown[]) => items.shift(),
  replace: (items: unknown[]) => items.fill(items.at(-1), 0, items.length >> 1),
};

/** Gives what the call threw instead, if the adaptor refuses this kind of source. */
export async function observeAdaptor(
  adapt: Use,
  settings: Settings,
  form: Form,
): Promise<Adaptor | { thrown: unknown }> {
  const { items, async, equals, limit, timeout, throws } = settings;
  const run: Adaptor['run'] = (plan) =>
    Run.of(adapt, settings, { form, items, drives: false, ...plan });
  const { result } = await run();
  if (result.type === 'error') return { thrown: result.error };

  let source: Source;
  // One source serves many passes here, so its limit on them is wider.
  const make = () => adapt((source = new Source({ form, items }, async, 100 * limit)).handle);
  const mutate = {
    append: () => CHANGES.append(source.items),
    remove: () => CHANGES.remove(source.items),
  };
  const subject = new Subject('checkAdaptor', make, { equals, limit, timeout, throws, mutate });
  return { settings, form, run, report: await driveAsync(examine(subject), timeout) };
}
