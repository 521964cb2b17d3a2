import * as v from 'valibot';
import type { DesignFile } from '../../../src/design/design';
import { designFile } from '../../../src/design/savedDesign';
import { transact } from './database';

/** What ties a design to the files that it was opened from. */
export interface Link {
  /** The files as they were last read or written. Both sides' changes count from here. */
  base: readonly DesignFile[];
  handles: ReadonlyMap<string, FileSystemFileHandle>;
  /** The layout file's text as it was last read. */
  layout?: string | undefined;
  /** The id of the paths, if the `typeloom` command served them. */
  servedId?: string | undefined;
  /** The files that the user has deleted or renamed by command. A save deletes no other unasked. */
  deleted: readonly string[];
  /** The files in which an undo or a redo has gone against the disk, each with the group of that step. */
  reverted: readonly { readonly name: string; readonly step: string }[];
}

export function newLink(base: Link['base'], handles: Link['handles'] = new Map()): Link {
  return { base, handles, deleted: [], reverted: [] };
}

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

export async function readLink(id: string): Promise<Link | undefined> {
  const record = await transact(['links'], 'readonly', (transaction) =>
    transaction.objectStore('links').get(id),
  ).catch(() => undefined);
  const found = v.safeParse(stored, record);
  return found.success ? found.output : undefined;
}

/** Autosave says so if storage fails. */
export function writeLink(id: string, link: Link): Promise<unknown> {
  return transact(['links'], 'readwrite', (transaction) =>
    transaction.objectStore('links').put(link, id),
  ).catch(() => undefined);
}
