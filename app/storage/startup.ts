import { RECORD_SHOP } from '../examples/examples';
import { current, show } from './current';
import { reopen } from './designs';
import { openServed } from './disk/served';
import { openShared } from './opening';
import { listBookmarks } from './records';

/** Opens what the URL asks for, or else the design that was open last, or else the example. */
export async function openFirstDesign(): Promise<void> {
  if ((await openShared()) || (await openServed())) return;
  // If storage is unavailable, the first save says so.
  const [last] = await listBookmarks().catch(() => []);
  if (last) await reopen(last);
  if (current().id === '') show(RECORD_SHOP);
}
