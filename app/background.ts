import { checkEdit } from '../src/diagnostics/checkEdit';
import { supplyCommands } from './commands/allCommands';
import { fileCommands } from './commands/fileCommands';
import { refactorCommands } from './commands/refactorCommands';
import { textCommands } from './commands/textCommands';
import { keepCompared } from './panels/changes/keepCompared';
import { keepPainted } from './panels/changes/paint';
import { keepTrialsChecked } from './panels/trial/trials';
import { linkAddress } from './shell/address';
import { announceEdits } from './shell/announce';
import { catchLostFocus } from './shell/lostFocus';
import { forgetRefusals } from './shell/notices';
import { startAutosave } from './storage/autosave';
import { watchDisk } from './storage/disk/served';
import { watchEncodings } from './storage/encodingWatch';
import { storage } from './storage/lazy';
import { openShared } from './storage/opening';
import { followOtherTabs } from './storage/otherTabs';
import { supplyEditCheck } from './store';
import { keepWarm } from './warmUp';
import { keepChecked } from './workers/keepChecked';
import { layoutWorker } from './workers/layoutClient';

/** Starts what the first picture can do without. */
export function startBackground(): void {
  supplyEditCheck(checkEdit);
  supplyCommands({ refactorCommands, textCommands, fileCommands });
  startAutosave();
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
  keepWarm();
  // Loaded now, a download still works after the server has gone.
  void storage();
}
