import { RECORD_SHOP } from '../examples/examples';
import { current, show } from './current';
import { database } from './database';
import { storage } from './lazy';

/** Opens what the URL asks for, or else the design that was open last, or else the example. */
export async function openFirstDesign(): Promise<void> {
  const isAsked = location.search.includes('token=') || location.hash.startsWith('#design=');
  // If storage is unavailable, the first save says so.
  const stored = await database()
    .then((db) => db.count('designs'))
    .catch(() => 0);
  if (isAsked || stored > 0) await (await storage()).openAtStart();
  if (current().id === '') show(RECORD_SHOP);
}
