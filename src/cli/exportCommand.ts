import { writeFile } from 'node:fs/promises';
import { toMarkdown } from '../formats/markdown';
import { exportSdl } from '../formats/exportSdl';
import { FormatError } from '../formats/FormatError';
import { modelToIntrospection } from '../formats/introspection/fromModel';
import { toMergedSdl } from '../formats/mergedSdl';
import { messageOf } from '../text/wording';
import { drawMermaid, drawSvg } from './drawing';
import { type Read, readPaths } from './readPaths';
import { EXIT, type Terminal, UsageError } from './terminal';

interface Output {
  readonly text: string | Uint8Array;
  readonly notes: readonly string[];
}

type Exporter = (read: Read, view?: string) => Output;

const EXPORTERS = new Map<string, Exporter>([
  ['sdl', toSdl],
  ['merged-sdl', ({ model }) => toMergedSdl(model)],
  ['introspection', ({ model }) => modelToIntrospection(model)],
  ['svg', drawSvg],
  ['mermaid', drawMermaid],
  ['markdown', ({ model }) => toMarkdown(model, 'Schema reference')],
]);

/** One file byte for byte, or the texts of several one after another. */
function toSdl({ files }: Read): Output {
  const [only, second] = files;
  if (!only || second) return { text: files.map(({ text }) => text).join('\n'), notes: [] };
  const { bytes, notes } = exportSdl(only);
  return { text: bytes, notes };
}

export const FORMATS = [...EXPORTERS.keys()];

export async function exportCommand(
  paths: readonly string[],
  {
    format,
    output,
    dialect,
    view,
  }: Partial<Record<'format' | 'output' | 'dialect' | 'view', string | undefined>>,
  terminal: Terminal,
): Promise<number> {
  const exporter = EXPORTERS.get(format ?? '');
  if (!exporter) throw new UsageError(`--format must be one of: ${FORMATS.join(', ')}.`);
  if (view !== undefined && format !== 'svg' && format !== 'mermaid')
    throw new UsageError('--view is for the formats svg and mermaid.');
  const read = await readPaths(paths, dialect, terminal);
  try {
    const { text: data, notes } = exporter(read, view);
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
