import * as v from 'valibot';
import { designFile } from '../../../src/formats/savedDesign';
import { design } from '../../store';
import { saveNow } from '../autosave';
import { type Current, current, useSaveState } from '../current';
import { transact } from '../database';
import type { Link } from './disk';
import { servedId } from './server';
import { unsavedChanges } from './unsaved';

const stored = v.object({
  base: v.array(designFile),
  handles: v.map(
    v.string(),
    v.custom<FileSystemFileHandle>((value) => value instanceof FileSystemFileHandle),
  ),
  layout: v.optional(v.string()),
  servedId: v.optional(v.string()),
  deleted: v.optional(v.array(v.string()), []),
  reverted: v.optional(v.array(v.object({ name: v.string(), step: v.string() })), []),
});

export function currentLink(): Link | undefined {
  return current().link;
}

/** Whether the open design's files are those that the `typeloom` command serves to this page. */
export function isServed(): boolean {
  return servedId() !== undefined && currentLink()?.servedId === servedId();
}

export async function readLink(id: string): Promise<Link | undefined> {
  const record = await transact(['links'], 'readonly', (transaction) =>
    transaction.objectStore('links').get(id),
  ).catch(() => undefined);
  const found = v.safeParse(stored, record);
  return found.success ? found.output : undefined;
}

export async function restoreLink(): Promise<void> {
  const record = current();
  record.link = await readLink(record.id);
  showDiskState();
}

export async function setLink(link: Link): Promise<void> {
  current().link = link;
  await saveLink(link);
}

export async function saveLink(link: Link): Promise<void> {
  const record = current();
  showDiskState();
  // The design goes first. With an older design than its base, a reload would take the disk's changes for the user's.
  if (record.link === link && (await saveNow())) await writeLink(record);
}

export async function writeLink({ id, link }: Current): Promise<void> {
  if (link)
    await transact(['links'], 'readwrite', (transaction) =>
      transaction.objectStore('links').put(link, id),
    ).catch(() => undefined);
}

export function showDiskState(isReachable = useSaveState.getState().disk !== 'unreachable'): void {
  const link = currentLink();
  const isInPlace = link && (isServed() || link.handles.size > 0);
  const disk = !isInPlace
    ? undefined
    : !isReachable
      ? 'unreachable'
      : unsavedChanges(design.getState(), link).length > 0
        ? 'changed'
        : 'saved';
  if (disk !== useSaveState.getState().disk) useSaveState.setState({ disk });
}
