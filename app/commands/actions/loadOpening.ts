import { openDesign } from '../../services/services';
import type * as Opening from './opening';

/** The importers are a chunk of their own, which a page that reopens its design can do without. */
export function loadOpening(): Promise<typeof Opening> {
  return import('./opening');
}

/** Opens the design in the page's own URL, if there is one. Resolves to whether it did. */
export async function openShared(): Promise<boolean> {
  const { hash, pathname, search } = location;
  if (!hash.startsWith('#design=')) return false;
  const opening = await loadOpening().catch(() => undefined);
  if (!opening) return false;
  // Or each reload would make another copy.
  history.replaceState(null, '', pathname + search);
  const before = openDesign.record();
  await opening.openText(hash);
  return openDesign.record() !== before;
}
