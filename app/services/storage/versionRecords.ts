import * as v from 'valibot';
import type { DesignData } from '../../../src/design/design';
import { restoreDesign, saveDesign } from '../../../src/design/savedDesign';
import { keysOf, send, transact } from './database';
import { versionsToDrop } from './thinning';
import { MOST_VERSION_SIZE, sizeOf, type Version, versionRecord } from './version';

/** Newest first. Without an id, those of all designs. */
export async function listVersions(designId?: string): Promise<Version[]> {
  const stored = await transact(['versions'], 'readonly', (transaction) =>
    transaction.objectStore('versions').getAll(designId === undefined ? undefined : keysOf(designId)),
  );
  return stored.filter((record) => v.is(versionRecord, record)).reverse();
}

/** Without `content` it changes what the list shows. It needs no answer, so a page that is closing can write it. */
export function writeVersion(version: Version, content?: DesignData): Promise<void> {
  return transact(['versions', 'versionContents'], 'readwrite', (transaction) => {
    send(transaction.objectStore('versions').put(version, keyOf(version)));
    if (content) send(transaction.objectStore('versionContents').put(saveDesign(content), keyOf(version)));
    transaction.commit();
  });
}

export async function readVersion(version: Version): Promise<DesignData> {
  const stored = await transact(['versionContents'], 'readonly', (transaction) =>
    transaction.objectStore('versionContents').get(keyOf(version)),
  );
  if (stored === undefined) throw new Error('This version is no longer kept.');
  return restoreDesign(stored);
}

export async function deleteVersions(versions: readonly Version[]): Promise<void> {
  if (versions.length === 0) return;
  await transact(['versions', 'versionContents'], 'readwrite', (transaction) => {
    for (const name of ['versions', 'versionContents'] as const)
      for (const version of versions) send(transaction.objectStore(name).delete(keyOf(version)));
  });
}

export async function thinVersions(): Promise<void> {
  await deleteVersions(versionsToDrop(await listVersions(), Date.now(), MOST_VERSION_SIZE));
}

/** Where storage is full, the older half of the automatic versions is deleted. Resolves to whether any did. */
export async function freeSpace(): Promise<boolean> {
  const all = await listVersions();
  const automatic = all.filter(({ name }) => name === undefined);
  const dropped = versionsToDrop(all, Date.now(), sizeOf(all) - sizeOf(automatic) / 2);
  await deleteVersions(dropped);
  return dropped.length > 0;
}

function keyOf({ designId, time }: Version): [string, number] {
  return [designId, time];
}
