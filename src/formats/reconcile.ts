import type { DesignFile } from './importFiles';

/** One file in two versions. `undefined` where it does not exist. */
export interface FileChange {
  readonly name: string;
  readonly before?: DesignFile | undefined;
  readonly after?: DesignFile | undefined;
}

function isSameFile(a: DesignFile | undefined, b: DesignFile | undefined): boolean {
  return a?.text === b?.text && a?.encoding === b?.encoding;
}

export function changesBetween(before: readonly DesignFile[], after: readonly DesignFile[]): FileChange[] {
  const [old, now] = [byName(before), byName(after)];
  return [...new Set([...old.keys(), ...now.keys()])]
    .map((name) => ({ name, before: old.get(name), after: now.get(name) }))
    .filter((change) => !isSameFile(change.before, change.after));
}

export function withChanges(files: readonly DesignFile[], changes: readonly FileChange[]): DesignFile[] {
  const all = byName(files);
  for (const { name, after } of changes) {
    if (after) all.set(name, after);
    else all.delete(name);
  }
  return [...all.values()];
}

/**
 * Sorts what has changed on disk since `base` into what can be taken as it is, and what the user has changed
 * in another way. Each leads from the user's version to the disk's.
 */
export function reconcile(
  base: readonly DesignFile[],
  mine: readonly DesignFile[],
  disk: readonly DesignFile[],
): { taken: FileChange[]; conflicts: FileChange[] } {
  const own = byName(mine);
  const result: ReturnType<typeof reconcile> = { taken: [], conflicts: [] };
  for (const { name, before, after } of changesBetween(base, disk)) {
    const file = own.get(name);
    // Saving may change what an encoding is recognised as, and that is no one's edit.
    if (before?.text === after?.text && !isSameFile(file, before)) continue;
    result[isSameFile(file, before) || isSameFile(file, after) ? 'taken' : 'conflicts'].push({
      name,
      before: file,
      after,
    });
  }
  return result;
}

function byName(files: readonly DesignFile[]): Map<string, DesignFile> {
  return new Map(files.map((file) => [file.name, file]));
}
