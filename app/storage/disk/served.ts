import { AS_OPENED, type Template } from '../../../src/formats/design';
import { saveLayout } from '../../../src/formats/savedDesign';
import { designOf, filesOf } from '../../../src/store/state';
import { messageOf } from '../../../src/text/wording';
import { isReload } from '../../shell/address';
import { notify } from '../../shell/notices';
import { design } from '../../store';
import { current, show, useSaveState } from '../current';
import { reopen } from '../designs';
import { nextRevision } from '../claims';
import { designOfThisTab } from '../preferences';
import { listBookmarks } from '../records';
import { newLink } from './disk';
import { PLACEHOLDER } from './diskSync';
import { currentLink, isServed, readLink, setLink, showDiskState } from './link';
import { ask, hasToken, readServed } from './server';
import { diskSync } from './sync';

/** Milliseconds between two questions to the server, while it answers and while it does not. */
const [POLL, RETRY] = [700, 5000];

/** Opens the files of the `typeloom` command, with the edits that were left unsaved. Resolves to whether it did. */
export async function openServed(): Promise<boolean> {
  if (!hasToken()) return false;
  try {
    const { id, name, files, notes } = await readServed();
    await openRecord(id, { name, files: files.length > 0 ? files : [PLACEHOLDER], positions: new Map() });
    // Without a base, each file that differs from the disk is a conflict for the user to settle.
    await setLink({ ...(currentLink() ?? newLink([])), servedId: id });
    await diskSync.refresh();
    showDiskState();
    // With nothing left unsaved, this is a fresh start on the files.
    if (
      useSaveState.getState().disk === 'saved' &&
      design.getState().baseline.label === AS_OPENED &&
      !isReload()
    )
      design.setBaseline({ label: AS_OPENED, files: filesOf(design.getState()) });
    if (notes.length > 0) notify('note', 'Opened, with these notes:', { details: notes });
    return true;
  } catch (error) {
    notify('error', `The files on disk could not be opened. ${messageOf(error)}`);
    return current().id !== '';
  }
}

/**
 * A tab that has gone on as a copy comes back to that copy. A record that cannot be opened is left alone, and the next id
 * in line takes its place.
 */
async function openRecord(first: string, fresh: Template): Promise<void> {
  const bookmarks = await listBookmarks().catch(() => []);
  const own = isReload() ? bookmarks.find(({ id }) => id === designOfThisTab()) : undefined;
  if (own && (await readLink(own.id))?.servedId === first && (await reopen(own))) return;
  for (let id = first; ; id += '+') {
    const bookmark = bookmarks.find((entry) => entry.id === id);
    if (bookmark && (await reopen(bookmark))) return;
    if (bookmark) continue;
    show(fresh, { id });
    current().revision = await nextRevision(id).catch(() => 0);
    return;
  }
}

/** Keeps the design and its save state in step with the disk. */
export function watchDisk(): void {
  let seen: number | undefined;
  async function poll(): Promise<void> {
    let delay = POLL;
    try {
      const version = isServed() && !document.hidden ? await ask<number>('version') : undefined;
      if (version !== undefined && version !== seen) await diskSync.refresh();
      if (version !== undefined) showDiskState(true);
      seen = version;
    } catch {
      showDiskState(false);
      delay = RETRY;
    }
    setTimeout(() => void poll(), delay);
  }
  if (hasToken()) void poll();
  addEventListener('focus', () => void diskSync.refresh().catch(() => showDiskState(false)));
  design.subscribe(({ model }, previous) => {
    if (model !== previous.model) showDiskState();
  });
}

export async function saveLayoutFile(): Promise<void> {
  try {
    notify(
      'done',
      `Saved the layout as \`${await ask<string>('layout', saveLayout(designOf(design.getState())))}\`.`,
    );
  } catch (error) {
    notify('error', `The layout was not saved. ${messageOf(error)}`);
  }
}
