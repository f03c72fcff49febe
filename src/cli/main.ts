#!/usr/bin/env node
import { Console } from 'node:console';
import { run } from './command.ts';

const output = console;
// What the module logs would spoil the JSON.
globalThis.console = new Console(process.stderr);

const status = await run(process.argv.slice(2), output.log).catch((error: Error) => {
  output.error(`reiterable: ${error.message}`);
  return 2;
});
// A subject may have left a timer or a socket that would keep the process alive.
process.stdout.write('', () => process.exit(status));
