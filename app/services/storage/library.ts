import type { DesignFile, DesignData } from '../../../src/design/design';
import type { DesignStore } from '../../../src/store/designStore';
import { designOf } from '../../../src/store/state';
import { messageOf } from '../../../src/text/wording';
import { afterPaint } from '../../lib/afterPaint';
import { firstPaint } from '../../lib/lazyComponent';
import { readPreference, writePreference } from '../../lib/preferences';
import type { Notify } from '../../state/notices';
import type { Autosave } from './autosave';
import { readLink } from './links';
import { type DesignRecord, newRecord, type OpenDesign } from './openDesign';
import { blankBookmark, type Bookmark, listBookmarks, readDesign, salvage } from './records';

export type Listed = Pick<Bookmark, 'id' | 'name' | 'openedAt'>;

interface Options {
  readonly design: DesignStore;
  readonly openDesign: OpenDesign;
  readonly autosave: Autosave;
  readonly notify: Notify;
  readonly clearNotices: () => void;
  readonly downloadFiles: (name: string, files: readonly DesignFile[]) => void;
}

export interface Library {
  /** Designs that storage would not take, by id. They stay within reach until the page closes. */
  readonly unsaved: Map<string, DesignData & { readonly record: DesignRecord }>;
  /** The open one first, then the one opened last. */
  readonly list: () => Promise<Listed[]>;
  /** Resolves to whether it opened. One that cannot is reported and left as it is. */
  readonly open: (entry: Listed) => Promise<boolean>;
  /** As `open`, for a page that has just loaded. A design that the last load never got through is left closed. */
  readonly reopen: (entry: Listed) => Promise<boolean>;
  /** As a new design. */
  readonly openNew: (designData: DesignData) => Promise<void>;
  readonly downloadText: (entry: Listed) => Promise<void>;
  readonly freeName: (wanted: string) => Promise<string>;
}

/** The designs in this browser, and the way from one to another. */
export function createLibrary({
  design,
  openDesign,
  autosave,
  notify,
  clearNotices,
  downloadFiles,
}: Options): Library {
  const unsaved: Library['unsaved'] = new Map();

  async function list(): Promise<Listed[]> {
    const { id, openedAt } = openDesign.record();
    const stored = await listBookmarks().catch(() => []);
    const others = [
      ...[...unsaved].map(([key, { name }]) => ({ id: key, name, openedAt })),
      ...stored.filter((entry) => !unsaved.has(entry.id)),
    ];
    return [{ id, openedAt, name: design.getState().name }, ...others.filter((entry) => entry.id !== id)];
  }

  async function reopen(entry: Listed): Promise<boolean> {
    if (readPreference('opening') !== entry.id) return open(entry);
    writePreference('opening', '');
    report(entry, 'did not finish opening last time, so it is left closed. It is still among your designs.');
    return false;
  }

  async function read({ id, name }: Listed): Promise<Parameters<OpenDesign['show']>> {
    const kept = unsaved.get(id);
    if (kept) return [kept, kept.record];
    const [{ designData, revision }, link, bookmarks] = await Promise.all([
      readDesign(id),
      readLink(id),
      listBookmarks(),
    ]);
    const bookmark = bookmarks.find((other) => other.id === id) ?? blankBookmark(id, name);
    return [designData, newRecord(id, revision, link), bookmark];
  }

  async function open(entry: Listed): Promise<boolean> {
    try {
      const found = await read(entry);
      await leave();
      unsaved.delete(entry.id);
      writePreference('opening', entry.id);
      openDesign.show(...found);
      void firstPaint
        .then(afterPaint)
        .then(afterPaint)
        .then(() => writePreference('opening', ''));
      return true;
    } catch (error) {
      report(entry, `could not be opened, and is left as it is. ${messageOf(error)}`);
      return false;
    }
  }

  async function openNew(designData: DesignData): Promise<void> {
    const name = await freeName(designData.name);
    await leave();
    openDesign.show({ ...designData, name }, newRecord());
  }

  /** Puts the open design away. */
  async function leave(): Promise<void> {
    if (openDesign.record().id === '') return;
    let isSaved = await autosave.saveNow();
    // Keys may have been pressed during the write.
    while (isSaved && openDesign.hasUnsavedChanges()) isSaved = await autosave.saveNow();
    clearNotices();
    if (isSaved) return;
    const [record, state] = [openDesign.record(), design.getState()];
    unsaved.set(record.id, { ...designOf(state), record });
    report(
      { ...record, name: state.name },
      'is not saved, and is among your designs only until this page closes.',
    );
  }

  function report(entry: Listed, what: string): void {
    notify('error', `\`${entry.name}\` ${what}`, {
      action: { label: 'Download its text', run: () => downloadText(entry) },
    });
  }

  async function downloadText({ id, name }: Listed): Promise<void> {
    const files =
      unsaved.get(id)?.files ?? (await salvage(id)).map((file) => ({ ...file, encoding: 'UTF-8' as const }));
    downloadFiles(name, files);
  }

  async function freeName(wanted: string): Promise<string> {
    const names = new Set((await list()).map(({ name }) => name));
    let name = wanted;
    for (let copy = 2; names.has(name); copy++) name = `${wanted} ${copy}`;
    return name;
  }

  return { unsaved, list, open, reopen, openNew, downloadText, freeName };
}
