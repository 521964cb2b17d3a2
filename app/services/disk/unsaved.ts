import type { DesignFile } from '../../../src/design/design';
import { changedBytes, type FileChange } from '../../../src/design/reconcile';
import { type DesignState, filesOf } from '../../../src/store/state';
import type { Link } from '../storage/links';

/** An empty file that is not on disk yet is only a place to type. */
export function ownFiles(state: DesignState, { base }: Link): DesignFile[] {
  return filesOf(state).filter(({ name, text }) => text !== '' || base.some((file) => file.name === name));
}

export function unsavedChanges(state: DesignState, link: Link): FileChange[] {
  return changedBytes(link.base, ownFiles(state, link));
}

/** Those of a save's changes that would destroy text on disk which the user has not chosen to give up. */
export function destructiveChanges(
  changes: readonly FileChange[],
  { deleted, reverted }: Link,
): FileChange[] {
  const isMoved = (file: DesignFile): boolean =>
    changes.some(({ before, after }) => !before && after?.text === file.text);
  return changes.filter(
    ({ name, before, after }) =>
      before !== undefined &&
      before.text !== '' &&
      (reverted.some((entry) => entry.name === name) ||
        (!after && !deleted.includes(name) && !isMoved(before))),
  );
}

/** Those of a save's changes that would create a file again which was deleted on disk, and came back by an undo. */
export function recreatedFiles(changes: readonly FileChange[], { reverted }: Link): FileChange[] {
  return changes.filter(({ name, before }) => !before && reverted.some((entry) => entry.name === name));
}
