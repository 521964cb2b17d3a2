import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import * as v from 'valibot';
import { type Design, restoreDesign, saveDesign } from '../../src/formats/savedDesign';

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
}

let opening: Promise<IDBPDatabase<Stores>> | undefined;

async function database(): Promise<IDBPDatabase<Stores>> {
  return (opening ??= openDB<Stores>('typeloom', 1, {
    upgrade(db) {
      db.createObjectStore('designs', { keyPath: 'id' });
      db.createObjectStore('bookmarks', { keyPath: 'id' });
    },
  }));
}

/** The design opened last comes first. */
export async function listBookmarks(): Promise<Bookmark[]> {
  const stored = await (await database()).getAll('bookmarks');
  return stored.filter((entry) => v.is(bookmark, entry)).sort((a, b) => b.openedAt - a.openedAt);
}

export async function readDesign(id: string): Promise<Design> {
  return restoreDesign(await (await database()).get('designs', id));
}

export async function write(place: Bookmark, design?: Design): Promise<void> {
  const transaction = (await database()).transaction(['designs', 'bookmarks'], 'readwrite');
  const writes = [transaction.objectStore('bookmarks').put(place)];
  if (design) writes.push(transaction.objectStore('designs').put(saveDesign(design)));
  // Without this, a page that is closing may not live to see the transaction end.
  transaction.commit();
  await Promise.all([...writes, transaction.done]);
}
