import { type DBSchema, type IDBPDatabase, openDB } from 'idb';

/** Each is described in docs/formats.md. What comes out of one is `unknown` until it has been validated. */
interface Stores extends DBSchema {
  designs: { key: string; value: unknown };
  bookmarks: { key: string; value: unknown };
  patches: { key: string; value: unknown };
  claims: { key: [id: string, revision: number]; value: true };
  links: { key: string; value: unknown };
}

let opening: Promise<IDBPDatabase<Stores>> | undefined;

export function database(): Promise<IDBPDatabase<Stores>> {
  return (opening ??= open(2)
    // A newer Typeloom has been here. Its designs are still listed, and each says for itself whether it can be opened.
    .catch((error: unknown) => {
      if (error instanceof DOMException && error.name === 'VersionError') return open(undefined);
      opening = undefined;
      throw error;
    }));
}

async function open(version: number | undefined): Promise<IDBPDatabase<Stores>> {
  const db = await openDB<Stores>('typeloom', version, {
    upgrade(fresh, old) {
      if (old < 1)
        for (const name of ['designs', 'bookmarks'] as const)
          fresh.createObjectStore(name, { keyPath: 'id' });
      for (const name of ['patches', 'claims', 'links'] as const) fresh.createObjectStore(name);
    },
    blocking() {
      db.close();
      opening = undefined;
    },
    terminated: () => (opening = undefined),
  });
  return db;
}
