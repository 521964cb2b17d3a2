import { notify } from '../shell/notices';
import { design } from '../store';
import { bookmarkOf, hasUnsavedChanges, otherTabs } from './autosave';
import { current, show } from './current';
import { restoreLink } from './disk/link';
import { readDesign } from './records';

/** Long enough not to open a design anew for each word that is typed elsewhere. */
const DELAY = 600;

/** A tab with nothing of its own to save takes on what another has saved. */
export function followOtherTabs(): void {
  let timer: number | undefined;
  let isBehind = false;

  async function catchUp(): Promise<void> {
    if (!isBehind || document.hidden) return;
    isBehind = false;
    const record = current();
    const theirs = await readDesign(record.id).catch(() => undefined);
    if (!theirs || record !== current() || theirs.revision <= record.revision || hasUnsavedChanges()) return;
    show(theirs.template, {
      id: record.id,
      revision: theirs.revision,
      bookmark: bookmarkOf(design.getState(), record),
    });
    notify('done', 'Updated from another tab.');
    await restoreLink();
  }

  otherTabs.addEventListener('message', ({ data }) => {
    if (data !== current().id) return;
    isBehind = true;
    clearTimeout(timer);
    timer = setTimeout(() => void catchUp(), DELAY);
  });
  document.addEventListener('visibilitychange', () => void catchUp());
}
