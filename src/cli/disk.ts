import { readdir, readFile, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { LAYOUT_SUFFIX } from '../design/designFile';
import { isIgnoredName, SDL_NAME } from '../design/fileNames';
import { type Candidate, noteSkipped } from '../importing/importFolder';
import { messageOf } from '../text/wording';
import { UsageError } from './terminal';

export function layoutPathOf(path: string, isFolder: boolean): string {
  return isFolder ? join(path, `schema${LAYOUT_SUFFIX}`) : path.replace(/(\.\w+)?$/, LAYOUT_SUFFIX);
}

/**
 * The files under a folder, and notes on what was left out. Links to files are followed, and links to folders are not, since
 * they may form a loop. One that is among the `given` paths is read anyway, and needs no note. Each folder is added to `seen`.
 */
export async function listFolder(
  root: string,
  given: readonly string[],
  seen?: Set<string>,
): Promise<{ candidates: Candidate[]; notes: string[]; unread: string[] }> {
  const [linked, unreadable, broken]: [string[], string[], string[]] = [[], [], []];
  const list = async (folder: string): Promise<Candidate[]> => {
    const entries = await reading(folder, () => readdir(folder, { withFileTypes: true }));
    seen?.add(folder);
    const lists = entries
      .filter(({ name }) => !isIgnoredName(name))
      .map(async (entry): Promise<Candidate[]> => {
        const name = join(folder, entry.name);
        if (entry.isDirectory()) return list(name).catch(() => leaveOut(name, unreadable));
        const stats = await stat(name).catch(() => undefined);
        // A folder may let its names be listed and no more. Reading the file then fails, and is noted.
        if (stats?.isFile() ?? entry.isFile())
          return [{ name, size: stats?.size ?? 0, read: () => reading(name, () => readFile(name)) }];
        return stats?.isDirectory()
          ? leaveOut(name, linked)
          : SDL_NAME.test(name)
            ? leaveOut(name, broken)
            : [];
      });
    return (await Promise.all(lists)).flat();
  };
  const candidates = await list(root);
  return {
    candidates,
    notes: [
      ...noteSkipped(
        'links to folders (name one as a path to read it)',
        linked.filter((link) => !given.some((path) => resolve(path) === resolve(link))),
      ),
      ...noteSkipped('folders that cannot be read', unreadable),
      ...noteSkipped('broken links', broken),
    ],
    unread: unreadable,
  };
}

function leaveOut(name: string, names: string[]): Candidate[] {
  names.push(name);
  return [];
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
