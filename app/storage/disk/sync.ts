import { create } from 'zustand';
import { exportFiles } from '../../../src/formats/exportSdl';
import type { FileChange } from '../../../src/formats/reconcile';
import { messageOf } from '../../../src/text/wording';
import { commitTyping } from '../../commands/focus';
import { download, downloadNow } from '../../exports/downloads';
import { openDialog, useDialog } from '../../shell/dialogs';
import { notify } from '../../shell/notices';
import { design } from '../../store';
import { saveNow } from '../autosave';
import { createDiskSync } from './diskSync';
import { askToWrite, handlesDisk } from './handles';
import { currentLink, isServed, saveLink, showDiskState } from './link';
import { servedDisk } from './server';
import { unsavedChanges } from './unsaved';

export const useConflicts = create<readonly FileChange[]>(() => []);

export const diskSync = createDiskSync({
  design,
  conflicts: useConflicts,
  currentLink,
  saveLink,
  diskOf: (link) =>
    isServed()
      ? servedDisk
      : handlesDisk(link, (files) => download(exportFiles(design.getState().name, files, {}))),
  showConflicts() {
    if (useDialog.getState().open?.kind !== 'conflict') openDialog({ kind: 'conflict' });
  },
  confirmSave: (changes) => openDialog({ kind: 'confirmSave', changes }),
  notify,
});

/** To the files that the design came from where that is possible, and else to a download or to the browser. */
export async function save(confirmed?: readonly FileChange[]): Promise<void> {
  commitTyping();
  const link = currentLink();
  if (!link && (await saveNow())) {
    notify('done', 'Saved in this browser. Export gives you a file.');
    return;
  }
  if (!link || (!isServed() && link.handles.size === 0)) return downloadNow('sdl');
  try {
    await askToWrite(link, unsavedChanges(design.getState(), link));
    await diskSync.save(confirmed);
    showDiskState(true);
  } catch (error) {
    notify('error', `The save did not go through. ${messageOf(error)}`, {
      action: { label: 'Download the files', run: () => downloadNow('sdl') },
    });
  }
}
