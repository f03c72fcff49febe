import { stringify } from '@vitest/utils/display';
import { fields, type Problem } from '../../sandbox/protocol.ts';
import { FILE } from './evaluate.ts';
import { negated } from './vitest.ts';

// eslint-disable-next-line no-control-regex -- Some matchers colour their messages for a terminal.
const COLOUR = /\u001b\[\d+m/g;

const display = (value: unknown, min: boolean) =>
  stringify(value, 10, { printBasicPrototype: false, min });

/** On one line each if that is short and shows the difference: it leaves out class names. */
function displayBoth(values: unknown[]): string[] {
  const lines = values.map((value) => display(value, true));
  const enough = lines[0] !== lines[1] && lines.every((line) => line.length <= 72);
  return enough ? lines : values.map((value) => display(value, false));
}

function comparison(error: Record<string, unknown>): Pick<Problem, 'expected' | 'actual'> {
  const values = [error.expected, error.actual];
  if (error.showDiff === false || values.every((value) => value === undefined)) return {};
  // A soft failure is no longer an Error, and its values are text already.
  const [expected, actual] = error instanceof Error ? displayBoth(values) : values.map(String);
  return { expected: negated.has(error) ? `not ${expected}` : expected, actual };
}

/** Describes anything that the reader's code threw. */
export function toProblem(thrown: unknown): Problem {
  const error = fields(thrown);
  if (typeof error.message !== 'string') {
    return { assertion: false, message: `Uncaught ${display(thrown, true)}` };
  }
  // Sucrase gives a syntax error a `loc`, and repeats it in the message.
  const { line: syntaxLine } = fields(error.loc);
  const message = error.message.replace(syntaxLine ? / \(\d+:\d+\)$/ : COLOUR, '');
  const line = Number(syntaxLine ?? String(error.stack).split(`${FILE}:`)[1]?.split(':')[0]);
  // Matchers added through `extend` throw a plain Error with the two values.
  const assertion = error.name === 'AssertionError' || ('expected' in error && 'actual' in error);
  return {
    assertion,
    message: assertion ? message : `${error.name ?? 'Error'}: ${message}`,
    line: line || undefined,
    ...(assertion && comparison(error)),
  };
}
