import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { DIALECT_IDS } from '../dialects/dialect';
import { FormatError } from '../design/FormatError';
import { writeQuery } from '../importing/introspection/query';
import { messageOf } from '../text/wording';
import { checkCommand } from './checkCommand';
import { exportCommand, FORMATS } from './exportCommand';
import { DEFAULT_PORT, serveCommand } from './serve/serveCommand';
import { EXIT, type Terminal, UsageError } from './terminal';

const USAGE = `Usage:
  typeloom [paths…] [--port N] [--no-open]
  typeloom check <paths…> [--dialect D] [--against <path>] [--json]
  typeloom export <paths…> --format ${FORMATS.join('|')} [--view V] [--dialect D] [-o file]
  typeloom --version

The first serves the designer on those files, at port ${DEFAULT_PORT} unless told otherwise, and prints its URL.
A path is a file of SDL or introspection JSON, or a folder. The last two commands also take a design file.
A view is overview, everything or the name of a saved view. Without one, svg and mermaid draw every type.
Dialects: ${DIALECT_IDS.join(', ')}. Without one, it is detected.
Exit status: 0 fine, 1 errors in the schema or breaking changes, 2 unreadable input or a wrong call.
`;

const OPTIONS = {
  format: { type: 'string' },
  output: { type: 'string', short: 'o' },
  view: { type: 'string' },
  dialect: { type: 'string' },
  json: { type: 'boolean' },
  against: { type: 'string' },
  port: { type: 'string' },
  'no-open': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const SERVING = ['port', 'no-open'];
const COMMAND_OPTIONS = new Map([
  ['check', ['dialect', 'json', 'against']],
  ['export', ['dialect', 'format', 'output', 'view']],
]);

/** Returns the exit status. A server lives on after that. */
export async function run(args: string[], terminal: Terminal, appFolder = ''): Promise<number> {
  try {
    const { values, positionals } = readArgs(args);
    const [command, ...paths] = positionals;
    if (values.help ?? values.version) {
      terminal.out(values.help ? USAGE : `${version}\n`);
      return EXIT.fine;
    }
    const stray = Object.keys(values).find(
      (name) => !(COMMAND_OPTIONS.get(command ?? '') ?? SERVING).includes(name),
    );
    if (stray !== undefined) throw new UsageError(`--${stray} does not belong here.\n${USAGE.trimEnd()}`);
    if (command === 'check') return await checkCommand(paths, values, terminal);
    if (command === 'export') return await exportCommand(paths, values, terminal);
    await serveCommand(positionals, values, terminal, appFolder);
    return EXIT.fine;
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
