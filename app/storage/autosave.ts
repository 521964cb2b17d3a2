import { hasOwnLayout } from '../../src/diagram/view';
import { type DesignState } from '../../src/store/state';
import { messageOf } from '../../src/text/wording';
import { useCanvas } from '../canvas/canvasStore';
import { downloadNow } from '../exports/downloads';
import { notify } from '../shell/notices';
import { design } from '../store';
import { changeSince, hasChanged } from './changeSince';
import { isWriteConflict } from './claims';
import { isStorageFull } from './database';
import { type Current, current, useSaveState } from './current';
import { giveWay } from './giveWay';
import { type Bookmark, write } from './records';
import { freeSpace } from './versions/versionRecords';

/** Writes are at most this many milliseconds apart while the user types, and none is later. */
const DELAY = 200;

/** Carries the id of each design that a tab has written. */
export const otherTabs = new BroadcastChannel('typeloom');

let timer: number | undefined;
let writing: Promise<boolean> | undefined;
let isPersistenceAsked = false;

export function startAutosave(): void {
  design.subscribe((state, previous) => {
    if (
      hasChanged(state, previous) ||
      state.selection !== previous.selection ||
      state.activeFile !== previous.activeFile
    )
      schedule();
    // Some browsers ask the user, so this waits until there is work to keep.
    if (!isPersistenceAsked && state.history.done.length > 0) askForPersistence();
  });
  useCanvas.subscribe((state, previous) => {
    if (state.viewport !== previous.viewport) schedule();
  });
  const flush = (): void => {
    if (timer !== undefined) void saveNow();
  };
  addEventListener('pagehide', flush);
  addEventListener('beforeunload', (event) => {
    const mustWait = writing !== undefined && timer !== undefined && hasUnsavedChanges();
    flush();
    if (mustWait || useSaveState.getState().browser === 'failed') event.preventDefault();
  });
  document.addEventListener('visibilitychange', flush);
  schedule();
}

function askForPersistence(): void {
  isPersistenceAsked = true;
  // It is missing on pages served over plain HTTP.
  if ('storage' in navigator) navigator.storage.persist().catch(() => undefined);
}

export function hasUnsavedChanges(): boolean {
  return hasChanged(design.getState(), current().stored);
}

/** Resolves to whether the design is now in storage. One write ends before the next begins. */
export function saveNow(): Promise<boolean> {
  clearTimeout(timer);
  timer = undefined;
  // A write of the bookmark alone holds up no other, which a closing page could not wait to begin.
  if (!writing && !hasUnsavedChanges()) return save();
  const own = (writing ? writing.then(save) : save()).finally(() => {
    if (writing === own) writing = undefined;
  });
  return (writing = own);
}

async function save(): Promise<boolean> {
  const [state, record] = [design.getState(), current()];
  const content = hasChanged(state, record.stored)
    ? { revision: record.revision, change: changeSince(record.whole, state) }
    : undefined;
  try {
    await write(bookmarkOf(state, record), content);
  } catch (error) {
    if (isStorageFull(error) && (await freeSpace().catch(() => false))) return save();
    if (!isWriteConflict(error)) return fail(error);
    await giveWay(state, record);
    return record === current() && save();
  }
  if (content) {
    record.revision++;
    if ('whole' in content.change) record.whole = state;
    otherTabs.postMessage(record.id);
  }
  record.stored = state;
  if (!hasUnsavedChanges()) useSaveState.setState({ browser: 'saved' });
  return true;
}

function fail(error: unknown): false {
  if (useSaveState.getState().browser !== 'failed') {
    const cause = isStorageFull(error)
      ? "This browser's storage is full"
      : `This browser's storage is unavailable (${messageOf(error)})`;
    notify('error', `${cause}, so the design is not saved. You can go on working. Download it to keep it.`, {
      action: { label: 'Download the design', run: () => downloadNow('design') },
    });
  }
  useSaveState.setState({ browser: 'failed' });
  return false;
}

function schedule(): void {
  if (useSaveState.getState().browser === 'saved' && hasUnsavedChanges())
    useSaveState.setState({ browser: 'saving' });
  timer ??= setTimeout(() => void saveNow(), DELAY);
}

export function bookmarkOf(
  { name, activeFile, selection, diagram }: DesignState,
  { id, openedAt }: Current,
): Bookmark {
  // A focus is not stored, and its viewport would show an empty spot of the whole diagram.
  const viewport = hasOwnLayout(diagram.lens) ? undefined : useCanvas.getState().viewport;
  return { version: 1, id, name, openedAt, activeFile, selection: [...selection.coordinates], viewport };
}
