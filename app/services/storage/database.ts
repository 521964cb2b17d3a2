import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB, type StoreNames } from 'idb';

type VersionKey = [designId: string, time: number];

/** Each is described in docs/formats.md. What comes out of one is `unknown` until it has been validated. */
interface Stores extends DBSchema {
  designs: { key: string; value: unknown };
  bookmarks: { key: string; value: unknown };
  patches: { key: string; value: unknown };
  claims: { key: [id: string, ...numbers: number[]]; value: true };
  links: { key: string; value: unknown };
  versions: { key: VersionKey; value: unknown };
  versionContents: { key: VersionKey; value: unknown };
}

export type StoreName = StoreNames<Stores>;
export type Transaction<Mode extends IDBTransactionMode = 'readwrite'> = IDBPTransaction<
  Stores,
  StoreName[],
  Mode
>;

const DATABASE_VERSION = 3;

const KEY_PATHS: Readonly<Record<StoreName, string | null>> = {
  designs: 'id',
  bookmarks: 'id',
  patches: null,
  claims: null,
  links: null,
  versions: null,
  versionContents: null,
};

/** A frozen tab with an older version open holds up the upgrade for as long as it lives. */
const OPEN_TIMEOUT = 8000;

let opening: Promise<IDBPDatabase<Stores>> | undefined;

function database(): Promise<IDBPDatabase<Stores>> {
  // The upgrade fails where a newer Typeloom has been, or storage is full. The designs can be read all the same.
  opening ??= open(DATABASE_VERSION)
    .catch(() => open(undefined))
    .catch((error: unknown) => {
      opening = undefined;
      throw error;
    });
  const opened = opening;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(new Error('it does not answer; close the other tabs of Typeloom')),
      OPEN_TIMEOUT,
    );
    void opened.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

async function open(version: number | undefined): Promise<IDBPDatabase<Stores>> {
  const db = await openDB<Stores>('typeloom', version, {
    upgrade(fresh, _old, _new, transaction) {
      transaction.done.catch(() => undefined);
      for (const [name, keyPath] of Object.entries(KEY_PATHS) as [StoreName, string | null][])
        if (!fresh.objectStoreNames.contains(name)) fresh.createObjectStore(name, { keyPath });
      lockOutOlderTabs(transaction).catch(() => undefined);
    },
    blocking() {
      db.close();
      opening = undefined;
    },
    terminated: () => (opening = undefined),
  });
  return db;
}

/** A tab of database version 2 claims revisions by other keys. With its next one taken, it saves a copy. */
async function lockOutOlderTabs(transaction: Transaction<'versionchange'>): Promise<void> {
  const claims = transaction.objectStore('claims');
  const next = new Map<string, number>();
  for (const [id, revision = 0, ...rest] of await claims.getAllKeys())
    if (rest.length === 0) next.set(id, revision + 1);
  await Promise.all([...next].map(([id, revision]) => claims.put(true, [id, revision])));
}

/**
 * Runs `work` in one transaction, all or nothing, and resolves once that is committed. Full storage aborts a
 * transaction without answering its requests, so it is the transaction's end that is waited for.
 */
export async function transact<Result, Mode extends 'readonly' | 'readwrite'>(
  names: StoreName[],
  mode: Mode,
  work: (transaction: Transaction<Mode>) => Result | Promise<Result>,
): Promise<Result> {
  const transaction = (await database()).transaction(names, mode);
  // `done` fails at the first failed request, before the transaction has taken on its error.
  let first: DOMException | null | undefined;
  transaction.addEventListener('error', ({ target }) => (first ??= (target as IDBRequest).error), {
    capture: true,
  });
  const working = (async () => work(transaction))();
  try {
    return (await Promise.all([working, transaction.done]))[0];
  } catch (error) {
    const cause = transaction.error ?? first ?? error;
    try {
      transaction.abort();
    } catch {
      // It has ended already.
    }
    throw cause;
  }
}

/** For a request that needs no answer. If it fails, so does its transaction. */
export function send(request: Promise<unknown>): void {
  request.catch(() => undefined);
}

export function isStorageFull(error: unknown): boolean {
  return error instanceof DOMException && error.name === 'QuotaExceededError';
}

/** All keys of the form `[id, …]`. */
export function keysOf(id: string): IDBKeyRange {
  return IDBKeyRange.bound([id], [id, []]);
}
