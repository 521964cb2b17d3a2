import { findPart } from '../../../src/model/coordinates';
import { SCHEMA } from '../../../src/model/parts';
import { selectedIn } from '../../../src/store/state';
import { debounce } from '../../lib/debounce';
import { isReload } from '../../lib/isReload';
import { jumpTo } from '../../state/camera';
import { design } from '../../state/design';

const KEY = 'select';

/** Browsers limit how often a page may change its address, and a caret moves fast. */
const DELAY = 500;

function follow(): void {
  const coordinate = new URLSearchParams(location.hash.slice(1)).get(KEY);
  const state = design.getState();
  if (coordinate !== null && coordinate !== selectedIn(state) && findPart(state.model, coordinate))
    jumpTo(coordinate);
}

function write(): void {
  const coordinate = selectedIn(design.getState());
  const hash = coordinate === undefined || coordinate.startsWith(SCHEMA) ? '' : `#${KEY}=${coordinate}`;
  if (hash !== location.hash)
    history.replaceState(history.state, '', location.pathname + location.search + hash);
}

/** Keeps the selection in the URL, as `#select=Album.tracks`, and goes to one that is put there. */
export function keepSelectionInUrl(): void {
  // On a reload the stored selection is the newer of the two.
  if (!isReload()) follow();
  addEventListener('hashchange', follow);
  let cancel: (() => void) | undefined;
  design.subscribe(({ selection }, previous) => {
    if (selection === previous.selection) return;
    cancel?.();
    cancel = debounce(DELAY, write);
  });
}
