import type { DesignFile } from '../../../src/formats/importFiles';
import type { FileChange } from '../../../src/formats/reconcile';

/** What ties a design to the files that it was opened from. */
export interface Link {
  /** The files as they were last read or written. Both sides' changes count from here. */
  base: readonly DesignFile[];
  handles: ReadonlyMap<string, FileSystemFileHandle>;
  /** The layout file's text as it was last read. */
  layout?: string | undefined;
  /** The id of the paths, if the `typeloom` command served them. */
  servedId?: string | undefined;
  /** The files that the user has deleted or renamed by command. A save deletes no other unasked. */
  deleted: readonly string[];
  /** The files in which an undo or a redo has gone against the disk, each with the group of that step. */
  reverted: readonly { readonly name: string; readonly step: string }[];
}

export function newLink(base: Link['base'], handles: Link['handles'] = new Map()): Link {
  return { base, handles, deleted: [], reverted: [] };
}

/** A way to the user's files: through the `typeloom` command, or the browser's file handles. */
export interface Disk {
  readonly read: () => Promise<{
    readonly files: readonly DesignFile[];
    readonly layout?: string | undefined;
  }>;
  readonly write: (changes: readonly FileChange[]) => Promise<Written>;
}

export interface Written {
  /** Those that the disk's version no longer has to catch up with. */
  readonly saved: readonly FileChange[];
  readonly notes: readonly string[];
}

export function deletedNames(changes: readonly FileChange[]): string[] {
  return changes.filter(({ after }) => !after).map(({ name }) => name);
}
