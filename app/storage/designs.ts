import type { Template } from '../../src/formats/design';
import { exportFiles } from '../../src/formats/exportSdl';
import { designOf } from '../../src/store/state';
import { messageOf } from '../../src/text/wording';
import { download } from '../exports/downloads';
import { firstPicture } from '../shell/later';
import { clearNotices, notify } from '../shell/notices';
import { afterPaint } from '../shell/progress';
import { design } from '../store';
import { hasUnsavedChanges, saveNow } from './autosave';
import { type Current, current, show } from './current';
import { restoreLink, showDiskState } from './disk/link';
import { readPreference, writePreference } from './preferences';
import { type Bookmark, listBookmarks, readDesign, salvage } from './records';

export type Listed = Pick<Bookmark, 'id' | 'name' | 'openedAt'>;

/** Designs that storage would not take. They stay within reach until the page closes. */
export const unsaved = new Map<string, Template & { readonly record: Current }>();

addEventListener('beforeunload', (event) => {
  if (unsaved.size > 0) event.preventDefault();
});

/** The open one first, then the one opened last. */
export async function listDesigns(): Promise<Listed[]> {
  const { id, openedAt } = current();
  const stored = await listBookmarks().catch(() => []);
  const others = [
    ...[...unsaved].map(([key, { name }]) => ({ id: key, name, openedAt })),
    ...stored.filter((entry) => !unsaved.has(entry.id)),
  ];
  return [{ id, openedAt, name: design.getState().name }, ...others.filter((entry) => entry.id !== id)];
}

/** For a page that has just loaded. A design that the last load never got through is left closed. */
export async function reopen(bookmark: Bookmark): Promise<boolean> {
  if (readPreference('opening') !== bookmark.id) return openStored(bookmark);
  writePreference('opening', '');
  notify(
    'error',
    `\`${bookmark.name}\` did not finish opening last time, so it is left closed. It is still among your designs.`,
    { action: rescue(bookmark) },
  );
  return false;
}

/** Resolves to whether it opened. One that cannot is reported and left as it is. */
export async function openStored(entry: Listed): Promise<boolean> {
  const { id, name } = entry;
  try {
    const kept = unsaved.get(id);
    const bookmark = kept ? undefined : (await listBookmarks()).find((other) => other.id === id);
    const { template, revision } = kept ? { template: kept, revision: undefined } : await readDesign(id);
    await leave();
    unsaved.delete(id);
    writePreference('opening', id);
    show(template, kept ? { record: kept.record } : { id, revision, bookmark });
    void firstPicture
      .then(afterPaint)
      .then(afterPaint)
      .then(() => writePreference('opening', ''));
    if (kept) showDiskState();
    else await restoreLink();
    return true;
  } catch (error) {
    notify('error', `\`${name}\` could not be opened, and is left as it is. ${messageOf(error)}`, {
      action: rescue(entry),
    });
    return false;
  }
}

function rescue(entry: Listed): { label: string; run: () => Promise<void> } {
  return { label: 'Download its text', run: () => downloadText(entry) };
}

export async function downloadText({ id, name }: Listed): Promise<void> {
  const files =
    unsaved.get(id)?.files ?? (await salvage(id)).map((file) => ({ ...file, encoding: 'UTF-8' as const }));
  download(exportFiles(name, files, {}));
}

export async function openTemplate(template: Template): Promise<void> {
  const name = await freeName(template.name);
  await leave();
  show({ ...template, name });
}

export async function freeName(wanted: string): Promise<string> {
  const names = new Set((await listDesigns()).map(({ name }) => name));
  let name = wanted;
  for (let copy = 2; names.has(name); copy++) name = `${wanted} ${copy}`;
  return name;
}

/** Puts the open design away. */
async function leave(): Promise<void> {
  if (current().id === '') return;
  let isSaved = await saveNow();
  // Keys may have been pressed during the write.
  while (isSaved && hasUnsavedChanges()) isSaved = await saveNow();
  clearNotices();
  if (isSaved) return;
  const [record, { name }] = [current(), design.getState()];
  unsaved.set(record.id, { ...designOf(design.getState()), record });
  notify('error', `\`${name}\` is not saved, and is among your designs only until this page closes.`, {
    action: rescue({ ...record, name }),
  });
}
