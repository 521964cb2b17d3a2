import type { StoreApi } from 'zustand';
import type { DesignStore } from '../../../src/store/designStore';
import { messageOf } from '../../../src/text/wording';
import type { CanvasState } from '../../state/canvas';
import type { Notify } from '../../state/notices';
import type { SaveState } from '../../state/saving';
import { changeSince, hasChanged } from './changeSince';
import { isWriteConflict } from './claims';
import { isStorageFull } from './database';
import { forkOnConflict } from './forkOnConflict';
import type { DesignRecord, OpenDesign } from './openDesign';
import { write } from './records';
import { freeSpace } from './versionRecords';

/** Writes are at most this many milliseconds apart while the user types, and none is later. */
const DELAY = 200;

interface Options {
  readonly design: DesignStore;
  readonly canvas: StoreApi<CanvasState>;
  readonly saveState: StoreApi<SaveState>;
  readonly openDesign: OpenDesign;
  readonly notify: Notify;
  /** Tells the other tabs the id of a design that was written. */
  readonly broadcast: (id: string) => void;
  readonly downloadDesign: () => unknown;
  /** The open design has become a copy, with this id. */
  readonly onFork: (id: string) => void;
}

export interface Autosave {
  /** Saves now and after each change. */
  readonly start: () => void;
  /** Resolves to whether the design is now in storage. One write ends before the next begins. */
  readonly saveNow: () => Promise<boolean>;
  /** For a page that may be closing: begins the write that is waiting. Returns whether work could still be lost. */
  readonly flush: () => boolean;
}

export function createAutosave(options: Options): Autosave {
  const { design, canvas, saveState, openDesign, notify } = options;
  const { hasUnsavedChanges } = openDesign;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let writing: Promise<boolean> | undefined;

  function schedule(): void {
    if (saveState.getState().browser === 'saved' && hasUnsavedChanges())
      saveState.setState({ browser: 'saving' });
    timer ??= setTimeout(() => void saveNow(), DELAY);
  }

  function saveNow(): Promise<boolean> {
    clearTimeout(timer);
    timer = undefined;
    // A write of the bookmark alone holds up no other, which a closing page could not wait to begin.
    if (!writing && !hasUnsavedChanges()) return save();
    const own = (writing ? writing.then(save) : save()).finally(() => {
      if (writing === own) writing = undefined;
    });
    return (writing = own);
  }

  async function save(): Promise<boolean> {
    const [state, record] = [design.getState(), openDesign.record()];
    const content = hasUnsavedChanges()
      ? { revision: record.revision, change: changeSince(record.whole, state) }
      : undefined;
    try {
      await write(openDesign.bookmark(), content);
    } catch (error) {
      if (content && isStorageFull(error) && (await freeSpace().catch(() => false))) return save();
      if (!isWriteConflict(error)) return fail(error);
      if ((await forkOnConflict(state, record)) && record === openDesign.record()) announceFork(record);
      return record === openDesign.record() && save();
    }
    if (content) {
      record.revision++;
      record.stored = state;
      if ('whole' in content.change) record.whole = state;
      options.broadcast(record.id);
    }
    if (!hasUnsavedChanges()) saveState.setState({ browser: 'saved' });
    return true;
  }

  function announceFork({ id, link }: DesignRecord): void {
    const { name } = design.getState();
    const copy = `${name} (this tab)`;
    design.setName(copy);
    options.onFork(id);
    const aboutDisk = link ? ' Both save to the same files, and ask where they differ.' : '';
    notify(
      'note',
      `Another tab has changed \`${name}\`. Both versions are kept: yours is now \`${copy}\`.${aboutDisk}`,
    );
  }

  function fail(error: unknown): false {
    if (saveState.getState().browser !== 'failed') {
      const cause = isStorageFull(error)
        ? "This browser's storage is full"
        : `This browser's storage is unavailable (${messageOf(error)})`;
      notify(
        'error',
        `${cause}, so the design is not saved. You can go on working. Download it to keep it.`,
        {
          action: { label: 'Download the design', run: options.downloadDesign },
        },
      );
    }
    saveState.setState({ browser: 'failed' });
    return false;
  }

  function start(): void {
    design.subscribe((state, previous) => {
      const hasMoved = state.selection !== previous.selection || state.activeFile !== previous.activeFile;
      if (hasMoved || hasChanged(state, previous)) schedule();
    });
    canvas.subscribe((state, previous) => {
      if (state.viewport !== previous.viewport) schedule();
    });
    schedule();
  }

  function flush(): boolean {
    const mustWait = writing !== undefined && timer !== undefined && hasUnsavedChanges();
    if (timer !== undefined) void saveNow();
    return mustWait || saveState.getState().browser === 'failed';
  }

  return { start, saveNow, flush };
}
