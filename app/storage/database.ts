import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import * as v from 'valibot';
import { type Design, restoreDesign, saveDesign } from '../../src/formats/savedDesign';
import { applyPatch, type TextPatch, textPatch } from '../../src/formats/textPatch';

const number = v.pipe(v.number(), v.finite());

const bookmark = v.object({
  version: v.literal(1),
  id: v.string(),
  name: v.string(),
  openedAt: number,
  activeFile: v.string(),
  selection: v.array(v.string()),
  viewport: v.optional(v.object({ x: number, y: number, zoom: number })),
});

/** Where the user was in a design. It is kept apart, so that neither panning nor listing designs touches their text. */
export type Bookmark = v.InferOutput<typeof bookmark>;

interface Stores extends DBSchema {
  designs: { key: string; value: unknown };
  bookmarks: { key: string; value: unknown };
  patches: { key: string; value: unknown };
}

let opening: Promise<IDBPDatabase<Stores>> | undefined;

async function database(): Promise<IDBPDatabase<Stores>> {
  return (opening ??= openDB<Stores>('typeloom', 2, {
    upgrade(db, old) {
      if (old < 1) {
        db.createObjectStore('designs', { keyPath: 'id' });
        db.createObjectStore('bookmarks', { keyPath: 'id' });
      }
      db.createObjectStore('patches');
    },
  }));
}

/** The design opened last comes first. */
export async function listBookmarks(): Promise<Bookmark[]> {
  const stored = await (await database()).getAll('bookmarks');
  return stored.filter((entry) => v.is(bookmark, entry)).sort((a, b) => b.openedAt - a.openedAt);
}

export async function readDesign(id: string): Promise<Design> {
  const transaction = (await database()).transaction(['designs', 'patches']);
  const [record, patch = []] = await Promise.all([
    transaction.objectStore('designs').get(id),
    transaction.objectStore('patches').get(id),
  ]);
  const design = restoreDesign(record);
  return { ...design, files: applyPatch(design.files, v.parse(textPatch, patch)) };
}

export async function write(
  place: Bookmark,
  content?: { design: Design } | { patch: TextPatch },
): Promise<void> {
  const transaction = (await database()).transaction(['designs', 'bookmarks', 'patches'], 'readwrite');
  const writes = [transaction.objectStore('bookmarks').put(place)];
  if (content)
    writes.push(transaction.objectStore('patches').put('patch' in content ? content.patch : [], place.id));
  if (content && 'design' in content)
    writes.push(transaction.objectStore('designs').put(saveDesign(content.design)));
  // Without this, a page that is closing may not live to see the transaction end.
  transaction.commit();
  await Promise.all([...writes, transaction.done]);
}
