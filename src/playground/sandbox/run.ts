import { LANGUAGE_NAMES, type Language } from '../language.ts';
import { openSandbox } from './frame.ts';
import { MAX_OUTPUT_CHARACTERS, Output } from './output.ts';
import { fields, readResult, readText, TIME_LIMIT_SECONDS } from './protocol.ts';
import type { Files, Result } from './protocol.ts';
import { loadRuntime, START_LIMIT_SECONDS } from './runtime.ts';

export type Stage =
  | { name: 'downloading'; fraction: number }
  | { name: 'starting' }
  | { name: 'running' }
  | { name: 'finished'; result: Result }
  | { name: 'stopped'; reason: string };

export interface RunState {
  stage: Stage;
  output: string;
  outputCut: boolean;
}

/** How long a run may take in all, if it spends its time waiting for timers. */
const WAIT_LIMIT_SECONDS = 120;
const STUCK = `Stopped after ${TIME_LIMIT_SECONDS} seconds. Is there an endless loop, or a wait that nothing ends?`;
const SLOW = `Stopped after ${WAIT_LIMIT_SECONDS} seconds of waiting. The checker makes many passes, so keep a subject’s delays short.`;

/** An honest message carries a character of output, or is one of a few a second. */
const MAX_MESSAGES = MAX_OUTPUT_CHARACTERS + 5 * WAIT_LIMIT_SECONDS;
const REDRAW_MILLISECONDS = 50;

/**
 * Runs `code` in a sandbox of its own, and calls `show` as things happen.
 *
 * @param folder The URL of the site's `runtime/` folder.
 * @returns A function that stops the run, unless it is over.
 */
export function run(
  folder: string,
  language: Language,
  code: string,
  show: (state: RunState) => void,
): () => void {
  const output = new Output();
  let stage: Stage = { name: 'starting' };
  let over = false;
  let messages = 0;
  let startedAt = 0;
  let closeSandbox: (() => void) | undefined;
  let deadline: ReturnType<typeof setTimeout> | undefined;
  let redraw: ReturnType<typeof setTimeout> | undefined;

  function draw() {
    clearTimeout(redraw);
    redraw = undefined;
    show({ stage, output: output.text, outputCut: output.cut });
  }

  function update(next = stage) {
    if (over) return;
    stage = next;
    redraw ??= setTimeout(draw, REDRAW_MILLISECONDS);
  }

  function end(last: Stage) {
    if (over) return;
    over = true;
    stage = last;
    clearTimeout(deadline);
    closeSandbox?.();
    draw();
  }

  const stop = (reason: string) => end({ name: 'stopped', reason });

  function stopAfter(seconds: number, reason: string) {
    clearTimeout(deadline);
    deadline = setTimeout(stop, seconds * 1000, reason);
  }

  function receive(message: unknown) {
    const { type, text, result, reason } = fields(message);
    if (++messages > MAX_MESSAGES) {
      stop('Stopped: the code sent the page too many messages.');
    } else if (type === 'started' && stage.name === 'starting') {
      startedAt = performance.now();
      stopAfter(TIME_LIMIT_SECONDS, STUCK);
      update({ name: 'running' });
    } else if (type === 'waiting' && stage.name === 'running') {
      if (performance.now() - startedAt > WAIT_LIMIT_SECONDS * 1000) stop(SLOW);
      else stopAfter(TIME_LIMIT_SECONDS, STUCK);
    } else if (type === 'output' && typeof text === 'string') {
      output.write(text);
      update();
    } else if (type === 'finished') {
      end({ name: 'finished', result: readResult(result) });
    } else if (type === 'crashed') {
      stop(`The run crashed: ${readText(reason) || 'the browser gave no reason'}`);
    }
  }

  function start(files: Files) {
    if (over) return;
    update({ name: 'starting' });
    stopAfter(START_LIMIT_SECONDS, `${LANGUAGE_NAMES[language]} did not start. Try again.`);
    closeSandbox = openSandbox(files['worker.js'], { type: 'run', code, files }, receive);
  }

  draw();
  loadRuntime(folder, language, (fraction) =>
    update(fraction < 1 ? { name: 'downloading', fraction } : { name: 'starting' }),
  )
    .then(start)
    .catch((error: Error) =>
      stop(`${LANGUAGE_NAMES[language]} could not be loaded (${error.message}). Try again.`),
    );
  return () => stop('Stopped.');
}
