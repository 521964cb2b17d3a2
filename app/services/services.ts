import { useCanvas } from '../state/canvas';
import { design } from '../state/design';
import { openDialog, useDialog } from '../state/dialogs';
import { clearNotices, notify } from '../state/notices';
import { withProgress } from '../state/progress';
import { useConflicts, useDeletedDesigns, useSaveState } from '../state/saving';
import { useTheme } from '../state/theme';
import { createDiskLink } from './disk/diskLink';
import { createDiskSync } from './disk/diskSync';
import { handlesDisk } from './disk/handles';
import { createServedFolder } from './disk/servedFolder';
import { createServer } from './disk/server';
import { createDownloads } from './exports/downloads';
import { createAutosave } from './storage/autosave';
import { createLibrary } from './storage/library';
import { createLibraryEdits } from './storage/libraryEdits';
import { createOpenDesign } from './storage/openDesign';
import { followOtherTabs } from './storage/otherTabs';
import { persistAfterFirstEdit } from './storage/persistence';
import { createVersionHistory } from './versions/versionHistory';
import { keepChecked } from './workers/checker';
import { layoutWorker } from './workers/layoutClient';

// The one place where the services are given their stores, and each other.

const channel = new BroadcastChannel('typeloom');
const broadcast = (id: string): void => channel.postMessage(id);
const stores = { design, canvas: useCanvas, saveState: useSaveState, notify };

export const downloads = createDownloads({ ...stores, theme: useTheme, withProgress });
const { downloadFiles } = downloads;

export const openDesign = createOpenDesign(stores);

export const autosave = createAutosave({
  ...stores,
  openDesign,
  broadcast,
  downloadDesign: () => downloads.exportNow('design'),
  // The history's state outlasts a reload, and no other tab sees it.
  onFork: (id) => history.replaceState(id, ''),
});

export const library = createLibrary({ ...stores, openDesign, autosave, clearNotices, downloadFiles });

export const libraryEdits = createLibraryEdits({
  ...stores,
  deleted: useDeletedDesigns,
  openDesign,
  library,
  broadcast,
});

export const versionHistory = createVersionHistory({
  ...stores,
  designId: () => openDesign.record().id,
  downloadFiles,
});

export const server = createServer(new URLSearchParams(location.search).get('token'));

export const diskLink = createDiskLink({ ...stores, openDesign, autosave, servedId: server.id });

export const diskSync = createDiskSync({
  ...stores,
  conflicts: useConflicts,
  currentLink: diskLink.current,
  saveLink: diskLink.save,
  diskOf: (link) =>
    diskLink.isServed() ? server : handlesDisk(link, (files) => downloadFiles(design.getState().name, files)),
  showConflicts() {
    if (useDialog.getState().open?.kind !== 'conflict') openDialog({ kind: 'conflict' });
  },
  keepBefore: versionHistory.keepBefore,
  confirmSave: (changes) => openDialog({ kind: 'confirmSave', changes }),
});

export const servedFolder = createServedFolder({
  ...stores,
  server,
  openDesign,
  library,
  diskLink,
  diskSync,
  forkOfThisTab: (): unknown => history.state,
});

/** As soon as a design is open. */
export function startSaving(): void {
  autosave.start();
  versionHistory.start();
  persistAfterFirstEdit(design);
  followOtherTabs({ channel, openDesign, notify });
  servedFolder.watch();
  addEventListener('focus', () => void diskSync.refresh().catch(() => diskLink.showState(false)));
  addEventListener('pagehide', autosave.flush);
  document.addEventListener('visibilitychange', autosave.flush);
  addEventListener('beforeunload', (event) => {
    if (autosave.flush() || library.unsaved.size > 0) event.preventDefault();
  });
}

export function startWorkers(): void {
  keepChecked(stores);
  layoutWorker.warmUp();
}
