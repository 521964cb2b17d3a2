import { saveDesign } from '../../../src/design/savedDesign';
import { designOf, type DesignState } from '../../../src/store/state';
import { newId } from '../../lib/newId';
import { writeLink } from './links';
import type { DesignRecord } from './openDesign';
import { readDesign } from './records';

/** Another tab has written first. Unless it wrote the same, the record becomes that of a copy. Resolves to whether it did. */
export async function forkOnConflict(state: DesignState, record: DesignRecord): Promise<boolean> {
  const theirs = await readDesign(record.id).catch(() => undefined);
  record.whole = undefined;
  if (
    theirs &&
    theirs.revision > record.revision &&
    JSON.stringify(saveDesign(theirs.designData)) === JSON.stringify(saveDesign(designOf(state)))
  ) {
    record.revision = theirs.revision;
    return false;
  }
  Object.assign(record, { id: newId(), revision: 0, stored: undefined });
  if (record.link) await writeLink(record.id, record.link);
  return true;
}
