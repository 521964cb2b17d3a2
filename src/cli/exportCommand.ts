import { writeFile } from 'node:fs/promises';
import { exportSdl } from '../formats/exportSdl';
import { FormatError } from '../formats/FormatError';
import type { DesignFile } from '../formats/importFiles';
import { modelToIntrospection } from '../formats/introspection/fromModel';
import { buildModel } from '../model/model';
import { messageOf } from '../text/wording';
import { readPaths } from './readPaths';
import { EXIT, type Terminal, UsageError } from './terminal';

type Exporter = (files: readonly DesignFile[]) => { data: string | Uint8Array; notes: readonly string[] };

const EXPORTERS = new Map<string, Exporter>([
  [
    'sdl',
    (files) => {
      const [only, second] = files;
      if (!only || second) return { data: files.map(({ text }) => text).join('\n'), notes: [] };
      const { bytes, notes } = exportSdl(only);
      return { data: bytes, notes };
    },
  ],
  [
    'introspection',
    (files) => {
      const { text, notes } = modelToIntrospection(buildModel(files));
      return { data: text, notes };
    },
  ],
]);

export const FORMATS = [...EXPORTERS.keys()];

export async function exportCommand(
  paths: readonly string[],
  { format, output }: { format?: string | undefined; output?: string | undefined },
  terminal: Terminal,
): Promise<number> {
  const exporter = EXPORTERS.get(format ?? '');
  if (!exporter) throw new UsageError(`--format must be one of: ${FORMATS.join(', ')}.`);
  const imported = await readPaths(paths);
  imported.notes.forEach(terminal.note);
  try {
    const { data, notes } = exporter(imported.files);
    notes.forEach(terminal.note);
    if (output === undefined) terminal.out(data);
    else await write(output, data);
    return EXIT.fine;
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    terminal.note(error.message);
    return EXIT.schemaErrors;
  }
}

async function write(path: string, data: string | Uint8Array): Promise<void> {
  try {
    await writeFile(path, data);
  } catch (error) {
    throw new UsageError(`Cannot write \`${path}\`: ${messageOf(error)}`);
  }
}
