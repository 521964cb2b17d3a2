import { checkEdit } from '../src/diagnostics/checkEdit';
import { linkAddress } from './shell/address';
import { watchEncodings } from './storage/encodingWatch';
import { importers } from './storage/importers';
import { supplyEditCheck } from './store';
import { keepChecked } from './workers/keepChecked';
import { packing } from './workers/layoutClient';

/** Starts what the first picture can do without. */
export function startBackground(): void {
  supplyEditCheck(checkEdit);
  watchEncodings();
  linkAddress();
  keepChecked();
  packing.warmUp();
  void importers();
}
