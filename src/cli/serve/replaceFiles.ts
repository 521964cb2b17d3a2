import { randomBytes } from 'node:crypto';
import { copyFile, type FileHandle, mkdir, open, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { listNames, messageOf } from '../../text/wording';
import { HttpError } from './HttpError';

export interface Replacement {
  /** For messages. */
  readonly name: string;
  readonly path: string;
  /** Without them, the file is deleted. */
  readonly bytes?: Uint8Array | undefined;
  /** For a file that does not exist yet. */
  readonly mode?: number | undefined;
}

interface Staged extends Replacement {
  /** Holds the new bytes. While it exists, no other server writes the file. */
  readonly lock: string;
  readonly backup: string;
  existed: boolean;
  holdsLock: boolean;
}

/** A lock that is older than this many milliseconds was left by a process that died. */
const STALE_LOCK = 10_000;

const CAUSES = new Map([
  ['EACCES', 'there is no permission to write in its folder'],
  ['EPERM', 'the system does not permit it'],
  ['EROFS', 'its disk is read-only'],
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'your share of the disk is full'],
  ['EFBIG', 'it would be larger than the system allows'],
  ['ENAMETOOLONG', 'its name is too long'],
  ['ENOTDIR', 'a part of its path is a file, not a folder'],
  ['EEXIST', 'a part of its path is a file, not a folder'],
]);

/**
 * Replaces and deletes all of the files, or none. As in git, the new bytes wait in a lock file beside each.
 * `verify` runs once all are locked, and may throw to call it off.
 */
export async function replaceFiles(
  replacements: readonly Replacement[],
  verify: () => Promise<unknown>,
): Promise<void> {
  // Two servers that lock in the same order cannot wait for each other.
  const all = replacements.toSorted((a, b) => (a.path < b.path ? -1 : 1)).map(withSideFiles);
  const replaced: Staged[] = [];
  try {
    for (const file of all) await naming(file, stage);
    await verify();
    // Deletions come last, so that a rename that is killed half-way loses nothing.
    for (const file of all.toSorted((a, b) => Number(!a.bytes) - Number(!b.bytes))) {
      await naming(file, replace);
      replaced.push(file);
    }
  } catch (error) {
    const stuck = await rollBack(replaced);
    if (stuck.length > 0)
      throw new HttpError(500, `${messageOf(error)} Only ${listNames(stuck)} could be saved.`);
    throw error;
  } finally {
    const leftovers = all.flatMap(({ lock, backup, holdsLock }) => (holdsLock ? [lock, backup] : [backup]));
    await Promise.allSettled(leftovers.map((path) => rm(path, { force: true })));
  }
}

function withSideFiles(file: Replacement): Staged {
  const folder = dirname(file.path);
  return {
    ...file,
    lock: join(folder, `.${basename(file.path)}.typeloom-lock`),
    backup: join(folder, `.typeloom-${randomBytes(6).toString('hex')}`),
    existed: false,
    holdsLock: false,
  };
}

async function naming(file: Staged, step: (file: Staged) => Promise<void>): Promise<void> {
  try {
    await step(file);
  } catch (error) {
    const cause = CAUSES.get(codeOf(error)) ?? messageOf(error);
    throw new HttpError(
      500,
      `\`${file.name}\` could not be ${file.bytes ? 'written' : 'deleted'}: ${cause}.`,
    );
  }
}

async function stage(file: Staged): Promise<void> {
  await mkdir(dirname(file.path), { recursive: true });
  const handle = await takeLock(file.lock);
  file.holdsLock = true;
  try {
    if (!file.bytes) return;
    const old = await stat(file.path).catch(() => undefined);
    const mode = old?.mode ?? file.mode;
    if (mode !== undefined) await handle.chmod(mode);
    // Only root may give a file away, and then it should not become root's.
    if (old) await handle.chown(old.uid, old.gid).catch(() => undefined);
    await handle.writeFile(file.bytes);
    await handle.sync();
    if (old) await copyFile(file.path, file.backup);
    file.existed = old !== undefined;
  } finally {
    await handle.close();
  }
}

async function takeLock(path: string): Promise<FileHandle> {
  for (;;) {
    try {
      return await open(path, 'wx');
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
    }
    const held = await stat(path).catch(() => undefined);
    if (held && Math.abs(Date.now() - held.mtimeMs) > STALE_LOCK) await rm(path, { force: true });
    else await sleep(20);
  }
}

async function replace(file: Staged): Promise<void> {
  if (file.bytes) {
    await rename(file.lock, file.path);
    file.holdsLock = false;
  } else {
    await rename(file.path, file.backup);
    file.existed = true;
  }
}

/** Resolves to the names of the files that could not be put back. */
async function rollBack(replaced: readonly Staged[]): Promise<string[]> {
  const results = await Promise.allSettled(
    replaced.map(({ path, backup, existed }) => (existed ? rename(backup, path) : rm(path))),
  );
  return replaced.filter((_, index) => results[index]?.status === 'rejected').map(({ name }) => name);
}

function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}
