import type { Notify } from '../../state/notices';
import { readLink } from './links';
import { newRecord, type OpenDesign } from './openDesign';
import { readDesign } from './records';

/** Long enough not to open a design anew for each word that is typed elsewhere. */
const DELAY = 600;

interface Options {
  /** Carries the id of each design that a tab has written. */
  readonly channel: BroadcastChannel;
  readonly openDesign: OpenDesign;
  readonly notify: Notify;
}

/** A tab with nothing of its own to save takes on what another has saved. */
export function followOtherTabs({ channel, openDesign, notify }: Options): void {
  let timer: number | undefined;
  let isBehind = false;

  async function catchUp(): Promise<void> {
    if (!isBehind || document.hidden) return;
    isBehind = false;
    const record = openDesign.record();
    const [theirs, link] = await Promise.all([
      readDesign(record.id).catch(() => undefined),
      readLink(record.id),
    ]);
    if (!theirs || theirs.revision <= record.revision) return;
    if (record !== openDesign.record() || openDesign.hasUnsavedChanges()) return;
    openDesign.show(theirs.designData, newRecord(record.id, theirs.revision, link), openDesign.bookmark());
    notify('done', 'Updated from another tab.');
  }

  channel.addEventListener('message', ({ data }) => {
    if (data !== openDesign.record().id) return;
    isBehind = true;
    clearTimeout(timer);
    timer = setTimeout(() => void catchUp(), DELAY);
  });
  document.addEventListener('visibilitychange', () => void catchUp());
}
