import { createHash } from 'node:crypto';
import { lstat, realpath, stat } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { isIgnoredName } from '../../design/fileNames';
import { layoutPathOf, reading } from '../disk';

interface Root {
  readonly path: string;
  readonly real: string;
  readonly isFolder: boolean;
}

/** The paths that the user gave. Nothing outside them is read or written. */
export class Roots {
  readonly all: readonly Root[];
  /** The folder that the files' names start from. */
  readonly base: string;
  readonly layoutPath: string;

  private constructor(first: Root, all: readonly Root[]) {
    this.all = all;
    const folders = all.map(({ path, isFolder }) => (isFolder ? path : dirname(path)));
    let base = folders[0] ?? '';
    while (base !== dirname(base) && !folders.every((folder) => isInside(base, folder))) base = dirname(base);
    this.base = base;
    this.layoutPath = layoutPathOf(first.path, first.isFolder);
  }

  /** `undefined` without paths. */
  static async of(paths: readonly string[]): Promise<Roots | undefined> {
    const all = await Promise.all(
      paths.map((path) =>
        reading(path, async () => ({
          path: resolve(path),
          real: await realpath(path),
          isFolder: (await stat(path)).isDirectory(),
        })),
      ),
    );
    return all[0] && new Roots(all[0], all);
  }

  get id(): string {
    return `disk-${createHash('sha256').update(JSON.stringify(this.all)).digest('hex').slice(0, 16)}`;
  }

  get name(): string {
    return basename(this.all.length === 1 ? (this.all[0]?.path ?? '') : this.base);
  }

  nameOf(path: string): string {
    return relative(this.base, path).split(sep).join('/');
  }

  /** Where a name really leads, links followed. `undefined` if that, or the name itself, is outside. */
  async locate(name: string): Promise<string | undefined> {
    if (isAbsolute(name) || /[\\\0]/.test(name) || name.split('/').includes('..')) return undefined;
    const path = join(this.base, name);
    const real = await realPathOf(path);
    const holds = (side: 'path' | 'real', inner: string): boolean =>
      this.all.some((root) => (root.isFolder ? isVisibleIn(root[side], inner) : root[side] === inner));
    return real !== undefined && holds('path', path) && holds('real', real) ? real : undefined;
  }

  /** `undefined` if something other than a plain file has its name. */
  async locateLayout(): Promise<string | undefined> {
    const stats = await lstat(this.layoutPath).catch(() => undefined);
    return !stats || stats.isFile() ? this.layoutPath : undefined;
  }
}

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== '..';
}

function isVisibleIn(folder: string, path: string): boolean {
  return path !== folder && isInside(folder, path) && !relative(folder, path).split(sep).some(isIgnoredName);
}

/** Also of a file that does not exist yet. `undefined` for a link that leads nowhere. */
async function realPathOf(path: string): Promise<string | undefined> {
  const exists = await lstat(path).then(
    () => true,
    () => false,
  );
  if (exists) return realpath(path).catch(() => undefined);
  const parent = dirname(path) === path ? undefined : await realPathOf(dirname(path));
  return parent && join(parent, basename(path));
}
