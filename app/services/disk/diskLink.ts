import type { StoreApi } from 'zustand';
import type { DesignStore } from '../../../src/store/designStore';
import type { SaveState } from '../../state/saving';
import type { Autosave } from '../storage/autosave';
import { type Link, writeLink } from '../storage/links';
import type { OpenDesign } from '../storage/openDesign';
import { unsavedChanges } from './unsaved';

interface Options {
  readonly design: DesignStore;
  readonly saveState: StoreApi<SaveState>;
  readonly openDesign: OpenDesign;
  readonly autosave: Autosave;
  readonly servedId: () => string | undefined;
}

export interface DiskLink {
  readonly current: () => Link | undefined;
  readonly set: (link: Link) => Promise<void>;
  /** Stores a link that has changed. */
  readonly save: (link: Link) => Promise<void>;
  /** Whether its files are those that the `typeloom` command serves to this page. */
  readonly isServed: () => boolean;
  /** Whether its files can be written in place. */
  readonly canWrite: () => boolean;
  /** Brings the save state up to date. */
  readonly showState: (isReachable?: boolean) => void;
}

/** The open design's link to its files on disk. */
export function createDiskLink({ design, saveState, openDesign, autosave, servedId }: Options): DiskLink {
  const current = (): Link | undefined => openDesign.record().link;
  const isServed = (): boolean => servedId() !== undefined && current()?.servedId === servedId();
  const canWrite = (): boolean => isServed() || (current()?.handles.size ?? 0) > 0;

  function showState(isReachable = saveState.getState().disk !== 'unreachable'): void {
    const link = current();
    const compare = (own: Link): SaveState['disk'] =>
      unsavedChanges(design.getState(), own).length > 0 ? 'changed' : 'saved';
    const disk = !link || !canWrite() ? undefined : isReachable ? compare(link) : 'unreachable';
    if (disk !== saveState.getState().disk) saveState.setState({ disk });
  }

  async function save(link: Link): Promise<void> {
    const record = openDesign.record();
    showState();
    // The design goes first. With an older design than its base, a reload would take the disk's changes for the user's.
    if (record.link === link && (await autosave.saveNow())) await writeLink(record.id, link);
  }

  function set(link: Link): Promise<void> {
    openDesign.record().link = link;
    return save(link);
  }

  design.subscribe(({ id, model, encodings }, previous) => {
    if (id !== previous.id) showState(true);
    else if (model !== previous.model || encodings !== previous.encodings) showState();
  });

  return { current, set, save, isServed, canWrite, showState };
}
