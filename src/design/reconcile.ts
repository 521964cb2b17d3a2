import { isCodePage } from '../text/codePages';
import { haveSameBytes, rereadAs } from '../text/reencoding';
import { STRAY_BYTE } from '../text/strayBytes';
import type { DesignFile } from './design';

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

/** The changes that a disk would see. A file that was only reread in another encoding is not among them. */
export function changedBytes(old: readonly DesignFile[], now: readonly DesignFile[]): FileChange[] {
  return changesBetween(old, now).filter(({ before, after }) => !haveSameBytes(before, after));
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
  for (const { name, before, after: guessed } of changedBytes(base, disk)) {
    const file = own.get(name);
    // What the user has saved, or has too, stays as they read it.
    const isShared = haveSameBytes(file, guessed);
    const after = isShared ? file : guessed && readLike(guessed, file, before);
    result[isShared || haveSameBytes(file, before) ? 'taken' : 'conflicts'].push({
      name,
      before: file,
      after,
    });
  }
  return result;
}

/** The disk's encoding is a new guess each time, and yields to the one in use unless the file has clearly become Unicode. */
function readLike(
  guessed: DesignFile,
  mine: DesignFile | undefined,
  base: DesignFile | undefined,
): DesignFile {
  const known = [mine, base].find(
    (file) => file && (isCodePage(file.encoding) || STRAY_BYTE.test(file.text)),
  );
  const isAscii = guessed.encoding === 'UTF-8' && !/[^\0-\x7F]/.test(guessed.text);
  // Where the user has overruled the guess of UTF-8 before, the same guess is no news.
  const wasOverruled = guessed.encoding === base?.encoding && haveSameBytes(mine, base);
  if (!known || !(isAscii || wasOverruled || isCodePage(guessed.encoding))) return guessed;
  return rereadAs(guessed, isCodePage(known.encoding) ? known.encoding : 'UTF-8');
}

function byName(files: readonly DesignFile[]): Map<string, DesignFile> {
  return new Map(files.map((file) => [file.name, file]));
}
