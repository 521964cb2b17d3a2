import type { DesignFile } from '../../../src/design/design';
import type { FileChange } from '../../../src/design/reconcile';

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
