#!/usr/bin/env node
import { join } from 'node:path';
import { run } from './run';
import { EXIT, printable } from './terminal';

const note = (line: string): boolean => process.stderr.write(`${printable(line)}\n`);

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  note(`Cannot write the output: ${error.message}`);
  process.exit(EXIT.badInput);
});

process.exitCode = await run(
  process.argv.slice(2),
  {
    out: (data) => process.stdout.write(data),
    note,
  },
  join(import.meta.dirname, '../app'),
);
