import { saveDesign } from '../../src/formats/savedDesign';
import { designOf, type DesignState } from '../../src/store/state';
import { notify } from '../shell/notices';
import { design } from '../store';
import { type Current, current, newId } from './current';
import { writeLink } from './disk/link';
import { noteDesignOfThisTab } from './preferences';
import { readDesign } from './records';

/** Another tab has written first. Unless it wrote the same, this one goes on as a copy. */
export async function giveWay(state: DesignState, record: Current): Promise<void> {
  const theirs = await readDesign(record.id).catch(() => undefined);
  record.whole = undefined;
  if (
    theirs &&
    theirs.revision > record.revision &&
    JSON.stringify(saveDesign(theirs.template)) === JSON.stringify(saveDesign(designOf(state)))
  ) {
    record.revision = theirs.revision;
    return;
  }
  Object.assign(record, { id: newId(), revision: 0, stored: undefined });
  await writeLink(record);
  if (record !== current()) return;
  noteDesignOfThisTab(record.id);
  design.setName(`${state.name} (this tab)`);
  notify(
    'note',
    `Another tab has changed \`${state.name}\`. Both versions are kept: yours is now \`${state.name} (this tab)\`.${record.link ? ' Both save to the same files, and ask where they differ.' : ''}`,
  );
}
