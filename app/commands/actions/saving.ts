import type { FileChange } from '../../../src/design/reconcile';
import { designOf } from '../../../src/store/state';
import { messageOf } from '../../../src/text/wording';
import { askToWrite } from '../../services/disk/handles';
import { unsavedChanges } from '../../services/disk/unsaved';
import { autosave, diskLink, diskSync, downloads, server } from '../../services/services';
import { design } from '../../state/design';
import { commitTyping } from '../../state/focus';
import { dismiss, notify, useNotices } from '../../state/notices';

const DOWNLOAD = { label: 'Download the files', run: () => downloads.exportNow('sdl') };

/** To the files that the design came from where that is possible, and else to a download or to the browser. */
export async function save(confirmed?: readonly FileChange[]): Promise<void> {
  commitTyping();
  const link = diskLink.current();
  if (!link && (await autosave.saveNow())) {
    notify('done', 'Saved in this browser. Export gives you a file.');
    return;
  }
  if (!link || !diskLink.canWrite()) return downloads.exportNow('sdl');
  try {
    await askToWrite(link, unsavedChanges(design.getState(), link));
    await diskSync.save(confirmed);
    diskLink.showState(true);
    const failure = useNotices.getState().find(({ action }) => action === DOWNLOAD);
    if (failure) dismiss(failure.id);
  } catch (error) {
    notify('error', `The save did not go through. ${messageOf(error)}`, { action: DOWNLOAD });
  }
}

export async function saveLayoutFile(): Promise<void> {
  try {
    notify('done', `Saved the layout as \`${await server.writeLayout(designOf(design.getState()))}\`.`);
  } catch (error) {
    notify('error', `The layout was not saved. ${messageOf(error)}`);
  }
}
