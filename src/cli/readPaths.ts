import { readFile, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { DesignFile, Layout } from '../design/design';
import { checkAmount } from '../design/limits';
import { restoreLayout } from '../design/savedDesign';
import { DIALECT_IDS } from '../dialects/dialect';
import { importFiles, type Input } from '../importing/importFiles';
import { type Chosen, requireFromFolder } from '../importing/importFolder';
import { buildModel, type Model } from '../model/model';
import { messageOf } from '../text/wording';
import { layoutPathOf, listFolder, reading } from './disk';
import { type Terminal, UsageError } from './terminal';

export interface Read {
  readonly files: readonly DesignFile[];
  /** The paths of the files that they were read from. */
  readonly inputs: readonly string[];
  /** The files and subfolders that were skipped although they may hold part of the schema. */
  readonly unread: readonly string[];
  /** Whether any of it was an introspection result, which has no applied directives. */
  readonly isIntrospected: boolean;
  readonly model: Model;
  /** From a design file, or from the layout file beside the first path. */
  readonly layout: Layout | undefined;
}

/** Reads files, and the schema files under folders, as one design. What was dropped or repaired goes to the terminal. */
export async function readPaths(
  paths: readonly string[],
  dialectName: string | undefined,
  terminal: Terminal,
): Promise<Read> {
  if (paths.length === 0) throw new UsageError('Name at least one file or folder.');
  const dialect = DIALECT_IDS.find((id) => id === dialectName);
  if (dialectName !== undefined && !dialect)
    throw new UsageError(`--dialect must be one of: ${DIALECT_IDS.join(', ')}.`);

  const entries = await Promise.all(
    paths.map(async (path) => ({ path, stats: await reading(path, () => stat(path)) })),
  );
  checkAmount(entries.filter(({ stats }) => !stats.isDirectory()).map(({ stats }) => stats.size));
  const inputs = new Map<string, Input>();
  const passedOver: string[] = [];
  for (const { path, stats } of entries) {
    const chosen = stats.isDirectory()
      ? await readFolder(path, paths)
      : {
          inputs: [{ name: path, content: await reading(path, () => readFile(path)) }],
          notes: [],
          unread: [],
        };
    chosen.notes.forEach(terminal.note);
    passedOver.push(...chosen.unread);
    for (const input of chosen.inputs) inputs.set(resolve(input.name), input);
  }
  const { files, notes, design, unread = [], isIntrospected = false } = importFiles([...inputs.values()]);
  notes.forEach(terminal.note);
  const layout =
    design ??
    (await readLayout(layoutPathOf(paths[0] ?? '', entries[0]?.stats.isDirectory() ?? false), terminal));
  return {
    files,
    inputs: [...inputs.keys()],
    unread: [...passedOver, ...unread],
    isIntrospected,
    model: buildModel(files, dialect ?? layout?.settings?.dialect),
    layout,
  };
}

async function readFolder(path: string, given: readonly string[]): Promise<Chosen> {
  const { candidates, notes, unread } = await listFolder(path, given);
  const chosen = await requireFromFolder(path, candidates, notes);
  return { ...chosen, unread: [...unread, ...chosen.unread] };
}

async function readLayout(path: string, terminal: Terminal): Promise<Layout | undefined> {
  const text = await readFile(path, 'utf8').catch(() => undefined);
  try {
    return text === undefined ? undefined : restoreLayout(JSON.parse(text));
  } catch (error) {
    terminal.note(`\`${path}\` was skipped. ${messageOf(error)}`);
    return undefined;
  }
}
