import { keysOf, send, transact, type Transaction } from './database';

// A write claims the revision that it starts from, and a revision can be claimed once. So a write from an outdated one
// fails as a whole. Unlike reading the revision first, that needs no answer, for which a closing page could not wait.
//
// To keep the claims few, a full run of them is replaced by one for the run, like the digits of a counter. The key
// `[id, size, index]` claims the `size` revisions from `size * index` on.

const BASE = 32;
const SIZES = [1, BASE, BASE ** 2, BASE ** 3, BASE ** 4];
const LARGEST = BASE ** 4;

export function claim(transaction: Transaction, id: string, revision: number): void {
  const claims = transaction.objectStore('claims');
  for (const size of SIZES) {
    const key: [string, number, number] = [id, size, Math.floor(revision / size)];
    send(claims.add(true, key));
    const isFull = (revision + 1) % size === 0;
    // Adding the key of a run that is not full was only to see that it is free.
    if (!isFull) send(claims.delete(key));
    else if (size > 1) send(claims.delete(runsOf(id, size / BASE)));
  }
}

/** Claims every revision that a tab may have, with one key. Returns the first that is left. */
export function claimAll(transaction: Transaction, id: string, revision: number): number {
  const claims = transaction.objectStore('claims');
  const index = Math.floor(revision / LARGEST);
  for (const size of SIZES.slice(0, -1)) send(claims.delete(runsOf(id, size)));
  send(claims.put(true, [id, LARGEST, index]));
  return (index + 1) * LARGEST;
}

/** Whether a write failed because another tab has written since. */
export function isWriteConflict(error: unknown): boolean {
  return error instanceof DOMException && error.name === 'ConstraintError';
}

/** The first revision that nobody has claimed. It is above 0 for the id of a design that was deleted. */
export async function nextRevision(id: string): Promise<number> {
  const keys = await transact(['claims'], 'readonly', (transaction) =>
    transaction.objectStore('claims').getAllKeys(keysOf(id)),
  );
  return keys.reduce((next, [, size = 0, index = -1]) => Math.max(next, size * (index + 1)), 0);
}

function runsOf(id: string, size: number): IDBKeyRange {
  return IDBKeyRange.bound([id, size, 0], [id, size, Infinity]);
}
