import type { DesignFile, DesignData } from '../../../src/design/design';
import { typesOf } from '../../../src/model/model';
import type { DesignStore } from '../../../src/store/designStore';
import { designOf, type DesignState, filesOf } from '../../../src/store/state';
import { messageOf } from '../../../src/text/wording';
import type { Notify } from '../../state/notices';
import { isStorageFull } from '../storage/database';
import { MOST_VERSION_SIZE, sizeOf, type Version } from '../storage/version';
import { freeSpace, listVersions, thinVersions, writeVersion } from '../storage/versionRecords';
import { lengthOf, watchForSnapshots } from './snapshots';

interface Options {
  readonly design: DesignStore;
  /** Of the open design's record. */
  readonly designId: () => string;
  readonly notify: Notify;
  readonly downloadFiles: (name: string, files: readonly DesignFile[]) => void;
}

export interface VersionHistory {
  /** Keeps versions automatically from now on. */
  readonly start: () => void;
  /** Of the open design, newest first. */
  readonly list: () => Promise<Version[]>;
  /** Keeps the design as it is now, under a name. */
  readonly keep: (name: string) => Promise<Version>;
  /** As a step in the history. What it replaces is kept as a version too. */
  readonly restore: (content: DesignData) => void;
  /** Makes a change that gives up the user's text, and keeps that text as a version however little of it there is. */
  readonly keepBefore: (reason: string, change: () => void) => void;
  readonly rename: (version: Version, name: string) => Promise<void>;
}

/** A version that nothing hurries waits this many milliseconds, so as not to slow the keystroke that caused it. */
const DELAY = 1000;

export function createVersionHistory({ design, designId, notify, downloadFiles }: Options): VersionHistory {
  let lastTime = 0;
  let writing: Promise<unknown> = Promise.resolve();
  let waiting: (() => void) | undefined;

  function stamp(reason: string): Pick<Version, 'designId' | 'time' | 'reason'> {
    lastTime = Math.max(lastTime + 1, Date.now());
    return { designId: designId(), time: lastTime, reason };
  }

  function store(state: DesignState, head: Omit<Version, 'size' | 'hash' | 'types'>): Promise<Version> {
    const version = {
      ...head,
      size: lengthOf(state),
      hash: hashOf(state),
      types: typesOf(state.model).length,
    };
    const content = { ...designOf(state), baseline: undefined, operations: undefined };
    const stored = writeVersion(version, content).catch(async (error: unknown) => {
      if (!isStorageFull(error) || !(await freeSpace())) throw error;
      await writeVersion(version, content);
    });
    writing = Promise.allSettled([writing, stored.then(thinVersions)]);
    return stored.then(() => version);
  }

  function onFailure(state: DesignState, error: unknown): void {
    const cause = isStorageFull(error) ? 'storage is full' : messageOf(error);
    notify(
      'note',
      `The text before that change could not be kept as a version (${cause}). Undo brings it back until this page closes.`,
      { action: { label: 'Download that text', run: () => downloadFiles(state.name, filesOf(state)) } },
    );
  }

  function flush(): void {
    waiting?.();
    waiting = undefined;
  }

  async function checkRoomFor(size: number): Promise<void> {
    const named = (await listVersions()).filter(({ name }) => name !== undefined);
    if (sizeOf(named) + size > MOST_VERSION_SIZE)
      throw new Error(`Named versions can take ${MOST_VERSION_SIZE / 1e6} MB in all. Delete one first.`);
  }

  function keepBefore(reason: string, change: () => void): void {
    const state = design.getState();
    change();
    // After the step, so that of two versions with this text the one with this reason stays.
    if (design.getState().model !== state.model && lengthOf(state) > 0)
      store(state, stamp(reason)).catch((error: unknown) => onFailure(state, error));
  }

  return {
    start() {
      watchForSnapshots(design, ({ state, reason, isUrgent }) => {
        flush();
        const head = stamp(reason);
        if (isUrgent) store(state, head).catch((error: unknown) => onFailure(state, error));
        else {
          // Autosave says so if storage fails.
          waiting = () => void store(state, head).catch(() => undefined);
          setTimeout(flush, DELAY);
        }
      });
    },
    async list() {
      flush();
      await writing;
      return listVersions(designId());
    },
    async keep(name) {
      const [state, head] = [design.getState(), stamp('Kept by name')];
      await checkRoomFor(lengthOf(state));
      return store(state, { ...head, name });
    },
    keepBefore,
    restore: (content) => keepBefore('Before a restore', () => design.restore(content)),
    async rename(version, name) {
      if (version.name === undefined) await checkRoomFor(version.size);
      await writeVersion({ ...version, name });
    },
  };
}

/** FNV-1a. */
function hashOf({ model }: DesignState): number {
  let hash = 0x811c9dc5;
  for (const part of model.files.flatMap(({ name, text }) => [name, '\0', text, '\0']))
    for (let index = 0; index < part.length; index++)
      hash = Math.imul(hash ^ part.charCodeAt(index), 0x01000193);
  return hash;
}
