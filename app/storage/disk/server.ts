import type { Served } from '../../../src/formats/served';
import { listNames } from '../../../src/text/wording';
import { deletedNames, type Disk } from './disk';

const token = new URLSearchParams(location.search).get('token');

let id: string | undefined;

export function hasToken(): boolean {
  return token !== null;
}

/** The id of the paths that the `typeloom` command serves to this page, once it has answered. */
export function servedId(): string | undefined {
  return id;
}

export async function readServed(): Promise<Served> {
  const served = await ask<Served>('files');
  id = served.id;
  return served;
}

export const servedDisk: Disk = {
  read: readServed,
  async write(changes) {
    const notes = await ask<string[]>('files', changes);
    const gone = deletedNames(changes);
    return { saved: changes, notes: gone.length > 0 ? [...notes, `Deleted ${listNames(gone)}.`] : notes };
  },
};

/** Throws the server's own message. With a body it is a POST. */
export async function ask<T>(route: 'files' | 'version' | 'layout', body?: unknown): Promise<T> {
  const response = await fetch(`api/${route}`, {
    headers: { Authorization: `Bearer ${token ?? ''}`, 'Content-Type': 'application/json' },
    ...(body !== undefined && { method: 'POST', body: JSON.stringify(body) }),
  }).catch(() => {
    throw new Error('`typeloom` is no longer running. Start it again, and open the URL that it prints.');
  });
  const answer: unknown = await response.json();
  if (!response.ok) throw new Error(String(answer));
  return answer as T;
}
