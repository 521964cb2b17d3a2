import { create } from 'zustand';
import type { FileChange } from '../../src/design/reconcile';

export interface SaveState {
  readonly browser: 'saved' | 'saving' | 'failed';
  /** Only for a design whose files can be written in place. */
  readonly disk: 'saved' | 'changed' | 'unreachable' | undefined;
}

export const useSaveState = create<SaveState>(() => ({ browser: 'saving', disk: undefined }));

/** Files that both sides have changed, each from the user's version to the disk's. */
export const useConflicts = create<readonly FileChange[]>(() => []);

export interface DeletedDesign {
  readonly name: string;
  readonly undo: () => Promise<void>;
}

/** What was deleted since the page loaded, and can be brought back. */
export const useDeletedDesigns = create<readonly DeletedDesign[]>(() => []);
