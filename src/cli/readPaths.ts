import { readdir, readFile, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { DIALECT_IDS } from '../dialects/dialect';
import { type DesignFile, importFiles, type Input } from '../formats/importFiles';
import { type Candidate, chooseFromFolder, isPassedOver } from '../formats/importFolder';
import { checkAmount } from '../formats/limits';
import { buildModel, type Model } from '../model/model';
import { messageOf } from '../text/wording';
import { type Terminal, UsageError } from './terminal';

export interface Read {
  readonly files: readonly DesignFile[];
  readonly model: Model;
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
  for (const { path, stats } of entries) {
    const chosen = stats.isDirectory()
      ? await chooseFromFolder(path, await listFolder(path))
      : { inputs: [{ name: path, content: await reading(path, () => readFile(path)) }], notes: [] };
    chosen.notes.forEach(terminal.note);
    for (const input of chosen.inputs) inputs.set(resolve(input.name), input);
  }
  const { files, notes } = importFiles([...inputs.values()]);
  notes.forEach(terminal.note);
  return { files, model: buildModel(files, dialect) };
}

/** Links to files are followed, and links to folders are not, since they may form a loop. */
async function listFolder(folder: string): Promise<Candidate[]> {
  const entries = await reading(folder, () => readdir(folder, { withFileTypes: true }));
  const lists = entries
    .filter(({ name }) => !isPassedOver(name))
    .map(async (entry): Promise<Candidate[]> => {
      const name = join(folder, entry.name);
      if (entry.isDirectory()) return listFolder(name);
      const stats = await stat(name).catch(() => undefined);
      return stats?.isFile()
        ? [{ name, size: stats.size, read: () => reading(name, () => readFile(name)) }]
        : [];
    });
  return (await Promise.all(lists)).flat();
}

async function reading<T>(path: string, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw new UsageError(`Cannot read \`${path}\`: ${messageOf(error)}`);
  }
}
