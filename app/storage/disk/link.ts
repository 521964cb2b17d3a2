import * as v from 'valibot';
import type { DesignFile } from '../../../src/formats/importFiles';
import { changesBetween, type FileChange } from '../../../src/formats/reconcile';
import { designFile } from '../../../src/formats/savedDesign';
import { filesOf } from '../../../src/store/state';
import { design } from '../../store';
import { saveNow } from '../autosave';
import { type Current, current, useSaveState } from '../current';
import { database } from '../database';
import { isServed } from './server';

/** What ties a design to the files that it was opened from. */
export interface Link {
  /** The files as they were last read or written. Both sides' changes count from here. */
  readonly base: readonly DesignFile[];
  readonly handles: ReadonlyMap<string, FileSystemFileHandle>;
  /** The layout file's text as it was last read. */
  readonly layout?: string | undefined;
}

const stored = v.object({
  base: v.array(designFile),
  handles: v.map(
    v.string(),
    v.custom<FileSystemFileHandle>((value) => value instanceof FileSystemFileHandle),
  ),
  layout: v.optional(v.string()),
});

const links = new WeakMap<Current, Link>();

export function currentLink(): Link | undefined {
  return links.get(current());
}

export async function restoreLink(): Promise<void> {
  const record = current();
  const found = v.safeParse(
    stored,
    await database()
      .then((db) => db.get('links', record.id))
      .catch(() => undefined),
  );
  if (found.success) links.set(record, found.output);
  showDiskState();
}

export async function setLink(link: Link): Promise<void> {
  const record = current();
  links.set(record, link);
  showDiskState();
  // The design goes first. With an older design than its base, a reload would take the disk's changes for the user's.
  if (await saveNow())
    await database()
      .then((db) => db.put('links', link, record.id))
      .catch(() => undefined);
}

/** An empty file that is not on disk yet is only a place to type. */
export function ownFiles({ base }: Link): DesignFile[] {
  return filesOf(design.getState()).filter(
    ({ name, text }) => text !== '' || base.some((file) => file.name === name),
  );
}

export function unsavedChanges(link: Link): FileChange[] {
  return changesBetween(link.base, ownFiles(link));
}

export function showDiskState(isReachable = useSaveState.getState().disk !== 'unreachable'): void {
  const link = currentLink();
  const isInPlace = link && (isServed() || link.handles.size > 0);
  const disk = !isInPlace
    ? undefined
    : !isReachable
      ? 'unreachable'
      : unsavedChanges(link).length > 0
        ? 'changed'
        : 'saved';
  if (disk !== useSaveState.getState().disk) useSaveState.setState({ disk });
}
