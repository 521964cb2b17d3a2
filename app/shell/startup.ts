import { openShared } from '../commands/actions/loadOpening';
import { announceEdits } from '../features/accessibility/announceEdits';
import { catchLostFocus } from '../features/accessibility/lostFocus';
import { keepSelectionInUrl } from '../features/canvas/selectionInUrl';
import { keepHighlighted } from '../features/changes/highlights';
import { keepCompared } from '../features/changes/keepCompared';
import { watchEncodings } from '../features/editor/encodingWatch';
import { keepOperationsValidated } from '../features/operations/keepValidated';
import { RECORD_SHOP } from '../services/examples/examples';
import { library, openDesign, servedFolder } from '../services/services';
import { newRecord } from '../services/storage/openDesign';
import { listBookmarks } from '../services/storage/records';
import { forgetRefusals } from '../state/notices';

/** Opens what the URL asks for, or else the design that was open last, or else the example. */
export async function openFirstDesign(): Promise<void> {
  if ((await openShared()) || (await servedFolder.open())) return;
  // If storage is unavailable, the first save says so.
  const [last] = await listBookmarks().catch(() => []);
  if (last) await library.reopen(last);
  if (openDesign.record().id === '') openDesign.show(RECORD_SHOP, newRecord());
}

/** Starts what the features do in the background, once the first picture is on the screen. */
export function startFeatures(): void {
  watchEncodings();
  keepSelectionInUrl();
  addEventListener('hashchange', () => void openShared());
  keepCompared();
  keepHighlighted();
  forgetRefusals();
  catchLostFocus();
  announceEdits();
  keepOperationsValidated();
}
