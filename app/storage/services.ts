import { reopen } from './designs';
import { openServed } from './disk/served';
import { openShared } from './opening';
import { listBookmarks } from './records';

export { downloadNow } from '../exports/downloads';
export * from './designEdits';
export * from './designs';
export { save } from './disk/sync';
export { saveLayoutFile } from './disk/served';
export * from './opening';

export async function openAtStart(): Promise<void> {
  if ((await openShared()) || (await openServed())) return;
  const [last] = await listBookmarks().catch(() => []);
  if (last) await reopen(last);
}
