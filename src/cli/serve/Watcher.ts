import { type FSWatcher, statSync, watch } from 'node:fs';
import { join, sep } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isIgnoredName } from '../../design/fileNames';

/** A program that changes many files, such as git, has ended once it has been quiet for this many milliseconds. */
const QUIET_TIME = 150;

/** Counts the changes on disk under some paths. */
export class Watcher {
  private readonly roots: readonly string[];
  private watchers = new Map<string, FSWatcher | undefined>();
  private changes = 0;
  private lastChange = -Infinity;
  private lastRoots: string;

  constructor(roots: readonly string[]) {
    this.roots = roots;
    this.lastRoots = this.identifyRoots();
  }

  /** Rises with each change. */
  version(): number {
    // No event tells of a root that comes back together with the folder above it.
    const roots = this.identifyRoots();
    if (roots !== this.lastRoots) this.noteChange();
    this.lastRoots = roots;
    return this.changes;
  }

  /** Folders are watched and not files, since editors and git replace a file to change it. */
  watch(folders: ReadonlySet<string>): void {
    const old = this.watchers;
    this.watchers = new Map([...folders].map((folder) => [folder, this.watchOne(folder)]));
    for (const watcher of old.values()) watcher?.close();
    // A file may have come into a new folder after it was listed and before it was watched.
    if (old.size > 0 && [...folders].some((folder) => !old.has(folder))) this.changes++;
  }

  /** Runs `read` between two changes, so that it does not see half of one. It waits three seconds at most. */
  async whenQuiet<T>(read: () => Promise<T>): Promise<T> {
    const deadline = performance.now() + 3000;
    for (;;) {
      const isOutOfTime = performance.now() > deadline;
      const left = this.lastChange + QUIET_TIME - performance.now();
      if (left > 0 && !isOutOfTime) {
        await sleep(left);
        continue;
      }
      const version = this.version();
      const result = read();
      await Promise.allSettled([result]);
      if (version === this.version() || isOutOfTime) return result;
    }
  }

  private noteChange(): void {
    this.changes++;
    this.lastChange = performance.now();
  }

  private watchOne(folder: string): FSWatcher | undefined {
    // The folder above a root may be a busy one, such as the home folder.
    const isWatchedWhole = this.roots.some((root) => (folder + sep).startsWith(root + sep));
    const matters = (name: string): boolean =>
      this.roots.includes(join(folder, name)) || (isWatchedWhole && !isIgnoredName(name));
    try {
      return watch(folder, (_, name) => {
        if (name === null || matters(name)) this.noteChange();
      }).on('error', () => this.noteChange());
    } catch {
      // The app also looks again whenever its window gains focus.
      return undefined;
    }
  }

  private identifyRoots(): string {
    return this.roots.map(inodeOf).join();
  }
}

function inodeOf(path: string): number | undefined {
  try {
    return statSync(path).ino;
  } catch {
    return undefined;
  }
}
