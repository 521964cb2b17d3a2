import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { LAYOUT_SUFFIX } from '../formats/designFile';
import { type Candidate, isPassedOver } from '../formats/importFolder';
import { messageOf } from '../text/wording';
import { UsageError } from './terminal';

export function layoutPathOf(path: string, isFolder: boolean): string {
  return isFolder ? join(path, `schema${LAYOUT_SUFFIX}`) : path.replace(/(\.\w+)?$/, LAYOUT_SUFFIX);
}

/** Links to files are followed, and links to folders are not, since they may form a loop. Each folder is added to `seen`. */
export async function listFolder(folder: string, seen?: Set<string>): Promise<Candidate[]> {
  seen?.add(folder);
  const entries = await reading(folder, () => readdir(folder, { withFileTypes: true }));
  const lists = entries
    .filter(({ name }) => !isPassedOver(name))
    .map(async (entry): Promise<Candidate[]> => {
      const name = join(folder, entry.name);
      if (entry.isDirectory()) return listFolder(name, seen);
      const stats = await stat(name).catch(() => undefined);
      return stats?.isFile()
        ? [{ name, size: stats.size, read: () => reading(name, () => readFile(name)) }]
        : [];
    });
  return (await Promise.all(lists)).flat();
}

export async function reading<T>(path: string, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    const isAbsent = error instanceof Error && 'code' in error && error.code === 'ENOENT';
    throw new UsageError(
      `Cannot read \`${path}\`: ${isAbsent ? 'there is no such file or folder. `typeloom --help` lists the commands.' : messageOf(error)}`,
    );
  }
}
