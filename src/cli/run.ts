import { parseArgs } from 'node:util';
import { DIALECT_IDS } from '../dialects/dialect';
import { FormatError } from '../formats/FormatError';
import { writeQuery } from '../formats/introspection/query';
import { messageOf } from '../text/wording';
import { checkCommand } from './checkCommand';
import { exportCommand, FORMATS } from './exportCommand';
import { EXIT, type Terminal, UsageError } from './terminal';

const USAGE = `Usage:
  typeloom check <paths…> [--dialect D] [--json]
  typeloom export <paths…> --format ${FORMATS.join('|')} [--dialect D] [-o file]

A path is a file of SDL or introspection JSON, or a folder.
Dialects: ${DIALECT_IDS.join(', ')}. Without one, it is detected.
Exit status: 0 fine, 1 errors in the schema, 2 unreadable input or a wrong call.
`;

const OPTIONS = {
  format: { type: 'string' },
  output: { type: 'string', short: 'o' },
  dialect: { type: 'string' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** Returns the exit status. */
export async function run(args: string[], terminal: Terminal): Promise<number> {
  try {
    const { values, positionals } = readArgs(args);
    const [command, ...paths] = positionals;
    if (values.help) {
      terminal.out(USAGE);
      return EXIT.fine;
    }
    if (command === 'check') return await checkCommand(paths, values, terminal);
    if (command !== 'export') throw new UsageError(USAGE.trimEnd());
    return await exportCommand(paths, values, terminal);
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof FormatError)) throw error;
    if (error instanceof FormatError && error.remedy === 'full-query')
      terminal.note(`The full introspection query: ${writeQuery()}`);
    terminal.note(error.message);
    return EXIT.badInput;
  }
}

function readArgs(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}
