#!/usr/bin/env node
import { join } from 'node:path';
import { run } from './run';
import { printable } from './terminal';

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

process.exitCode = await run(
  process.argv.slice(2),
  {
    out: (data) => process.stdout.write(data),
    note: (line) => process.stderr.write(`${printable(line)}\n`),
  },
  join(import.meta.dirname, '../app'),
);
