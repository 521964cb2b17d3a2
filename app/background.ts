import { keepCompared } from './panels/changes/keepCompared';
import { keepPainted } from './panels/changes/paint';
import { keepTrialsChecked } from './panels/trial/trials';
import { linkAddress } from './shell/address';
import { announceEdits } from './shell/announce';
import { catchLostFocus } from './shell/lostFocus';
import { forgetRefusals } from './shell/notices';
import { watchDisk } from './storage/disk/served';
import { watchEncodings } from './storage/encodingWatch';
import { openShared } from './storage/opening';
import { followOtherTabs } from './storage/otherTabs';
import { keepChecked } from './workers/keepChecked';
import { layoutWorker } from './workers/layoutClient';

/** Starts what the first picture can do without. */
export function startBackground(): void {
  followOtherTabs();
  watchDisk();
  watchEncodings();
  linkAddress();
  addEventListener('hashchange', () => void openShared());
  keepCompared();
  keepPainted();
  forgetRefusals();
  catchLostFocus();
  announceEdits();
  keepTrialsChecked();
  keepChecked();
  layoutWorker.warmUp();
}
