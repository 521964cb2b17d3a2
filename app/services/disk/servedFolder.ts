import type { StoreApi } from 'zustand';
import { AS_OPENED, type DesignData } from '../../../src/design/design';
import type { DesignStore } from '../../../src/store/designStore';
import { filesOf } from '../../../src/store/state';
import { messageOf } from '../../../src/text/wording';
import { isReload } from '../../lib/isReload';
import type { Notify } from '../../state/notices';
import type { SaveState } from '../../state/saving';
import { nextRevision } from '../storage/claims';
import type { Library } from '../storage/library';
import { newLink, readLink } from '../storage/links';
import { newRecord, type OpenDesign } from '../storage/openDesign';
import { listBookmarks } from '../storage/records';
import type { DiskLink } from './diskLink';
import { type DiskSync, PLACEHOLDER } from './diskSync';
import type { Server } from './server';

interface Options {
  readonly design: DesignStore;
  readonly saveState: StoreApi<SaveState>;
  readonly server: Server;
  readonly openDesign: OpenDesign;
  readonly library: Library;
  readonly diskLink: DiskLink;
  readonly diskSync: DiskSync;
  readonly notify: Notify;
  /** The id of the copy that this tab went on as before it was reloaded. */
  readonly forkOfThisTab: () => unknown;
}

export interface ServedFolder {
  /** Opens the files of the `typeloom` command, with the edits that were left unsaved. Resolves to whether it did. */
  readonly open: () => Promise<boolean>;
  /** Keeps the design in step with the disk. */
  readonly watch: () => void;
}

/** Milliseconds between two questions to the server, while it answers and while it does not. */
const [POLL, RETRY] = [700, 5000];

export function createServedFolder(options: Options): ServedFolder {
  const { design, saveState, server, openDesign, library, diskLink, diskSync, notify } = options;

  async function open(): Promise<boolean> {
    if (!server.hasToken) return false;
    try {
      const { id, name, files, notes } = await server.read();
      await openRecord(id, { name, files: files.length > 0 ? files : [PLACEHOLDER], positions: new Map() });
      // Without a base, each file that differs from the disk is a conflict for the user to settle.
      await diskLink.set({ ...(diskLink.current() ?? newLink([])), servedId: id });
      await diskSync.refresh();
      diskLink.showState();
      // With nothing left unsaved, this is a fresh start on the files.
      if (
        saveState.getState().disk === 'saved' &&
        design.getState().baseline.label === AS_OPENED &&
        !isReload()
      )
        design.setBaseline({ label: AS_OPENED, files: filesOf(design.getState()) });
      if (notes.length > 0) notify('note', 'Opened, with these notes:', { details: notes });
      return true;
    } catch (error) {
      notify('error', `The files on disk could not be opened. ${messageOf(error)}`);
      return openDesign.record().id !== '';
    }
  }

  /** A record that cannot be opened is left alone, and the next id in line takes its place. */
  async function openRecord(first: string, fresh: DesignData): Promise<void> {
    const bookmarks = await listBookmarks().catch(() => []);
    const fork = bookmarks.find(({ id }) => id === options.forkOfThisTab());
    if (fork && (await readLink(fork.id))?.servedId === first && (await library.reopen(fork))) return;
    for (let id = first; ; id += '+') {
      const bookmark = bookmarks.find((entry) => entry.id === id);
      if (bookmark && (await library.reopen(bookmark))) return;
      if (bookmark) continue;
      openDesign.show(fresh, newRecord(id, await nextRevision(id).catch(() => 0)));
      return;
    }
  }

  async function poll(seen: number | undefined): Promise<void> {
    try {
      const version = diskLink.isServed() && !document.hidden ? await server.version() : undefined;
      if (version !== undefined && version !== seen) await diskSync.refresh();
      if (version !== undefined) diskLink.showState(true);
      setTimeout(() => void poll(version), POLL);
    } catch {
      diskLink.showState(false);
      setTimeout(() => void poll(undefined), RETRY);
    }
  }

  return { open, watch: () => server.hasToken && void poll(undefined) };
}
