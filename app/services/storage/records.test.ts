import 'fake-indexeddb/auto';
import { expect, it } from 'vitest';
import { isWriteConflict, nextRevision } from './claims';
import { keysOf, transact } from './database';
import { blankBookmark, deleteDesign, readDesign, write } from './records';
import { listVersions, writeVersion } from './versionRecords';

const designData = (text: string) => ({
  name: '',
  files: [{ name: 'a.graphql', text, encoding: 'UTF-8' as const }],
  positions: new Map(),
});

const writeFrom = (id: string, revision: number) =>
  write(blankBookmark(id, ''), { revision, change: { whole: designData(`# ${revision}`) } });

const isRefused = (writing: Promise<void>) => writing.then(() => false, isWriteConflict);

it('refuses a write from any outdated revision, and keeps few claims', async () => {
  for (let revision = 0; revision < 1100; revision++) await writeFrom('long', revision);
  const count = await transact(['claims'], 'readonly', (all) =>
    all.objectStore('claims').count(keysOf('long')),
  );
  expect(count).toBe(1 + 2 + 12);
  for (const revision of [0, 31, 32, 1023, 1024, 1087, 1088, 1099])
    expect(await isRefused(writeFrom('long', revision)), `from ${revision}`).toBe(true);
  expect(await readDesign('long')).toMatchObject({ revision: 1100, designData: designData('# 1099') });
  expect(await nextRevision('long')).toBe(1100);
});

it('deletes a design with its versions, and puts both back', async () => {
  await writeFrom('gone', 0);
  const version = { designId: 'gone', time: 1, reason: '', size: 1, hash: 1, types: 1 };
  await writeVersion(version, designData(''));
  const putBack = await deleteDesign('gone');
  expect([await listVersions('gone'), await isRefused(writeFrom('gone', 1))]).toEqual([[], true]);
  await putBack();
  const { revision, designData: restored } = await readDesign('gone');
  expect([restored.files, await listVersions('gone')]).toEqual([designData('# 0').files, [version]]);
  expect(await isRefused(writeFrom('gone', revision))).toBe(false);
});
