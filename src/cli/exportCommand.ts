import { toMarkdown } from '../exporting/markdown';
import { exportSdl } from '../exporting/exportSdl';
import { FormatError } from '../design/FormatError';
import { modelToIntrospection } from '../exporting/introspection';
import { toMergedSdl } from '../exporting/mergedSdl';
import { replaceStrayBytes } from '../text/strayBytes';
import { drawMermaid, drawSvg } from './drawing';
import { type Read, readPaths } from './readPaths';
import { EXIT, type Terminal, UsageError } from './terminal';
import { writeOutput } from './writeOutput';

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
    const { text, notes } = exporter(read, view);
    const data = typeof text === 'string' ? replaceStrayBytes(text) : text;
    notes.forEach(terminal.note);
    if (output === undefined) terminal.out(data);
    else await writeOutput(output, data, read.inputs);
    return read.unread.length > 0 ? EXIT.badInput : EXIT.fine;
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    terminal.note(error.message);
    return EXIT.schemaErrors;
  }
}
