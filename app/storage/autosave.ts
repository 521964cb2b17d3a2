import { create } from 'zustand';
import { designOf, type DesignState } from '../../src/store/state';
import { messageOf } from '../../src/text/wording';
import { useCanvas } from '../canvas/canvasStore';
import { notify } from '../shell/notices';
import { design } from '../store';
import { type Bookmark, write } from './database';

export type SaveState = 'saved' | 'saving' | 'failed';

export const useSaveState = create<SaveState>(() => 'saved');

/** Writes are at most this many milliseconds apart while the user types, and none is later. */
const DELAY = 200;

let timer: number | undefined;
let stored: DesignState | undefined;
let openedAt = 0;
let writes = 0;

/** Called for each design that is opened. One that came from storage need not be written back. */
export function trackOpened(isStored: boolean): void {
  stored = isStored ? design.getState() : undefined;
  openedAt = Date.now();
  schedule();
}

export function startAutosave(): void {
  design.subscribe((state, previous) => {
    if (
      hasChanged(state, previous) ||
      state.selection !== previous.selection ||
      state.activeFile !== previous.activeFile
    )
      schedule();
  });
  useCanvas.subscribe((state, previous) => {
    if (state.viewport !== previous.viewport) schedule();
  });
  const flush = (): void => {
    if (timer !== undefined) void saveNow();
  };
  addEventListener('pagehide', flush);
  addEventListener('beforeunload', (event) => {
    flush();
    if (useSaveState.getState() === 'failed') event.preventDefault();
  });
  document.addEventListener('visibilitychange', flush);
}

/** Resolves to whether the design is now in storage. */
export async function saveNow(): Promise<boolean> {
  clearTimeout(timer);
  timer = undefined;
  const state = design.getState();
  const current = ++writes;
  try {
    await write(bookmarkOf(state), hasChanged(state, stored) ? designOf(state) : undefined);
    if (state.id === design.getState().id) stored = state;
    if (current === writes && !hasChanged(design.getState(), stored)) useSaveState.setState('saved', true);
    return true;
  } catch (error) {
    if (useSaveState.getState() !== 'failed') {
      notify(
        'error',
        `This browser could not store the design (${messageOf(error)}). Export the SDL to keep your work.`,
      );
    }
    useSaveState.setState('failed', true);
    return false;
  }
}

function schedule(): void {
  if (useSaveState.getState() === 'saved' && hasChanged(design.getState(), stored))
    useSaveState.setState('saving', true);
  timer ??= setTimeout(() => void saveNow(), DELAY);
}

function hasChanged(state: DesignState, since: DesignState | undefined): boolean {
  return (
    state.model !== since?.model ||
    state.positions !== since.positions ||
    state.name !== since.name ||
    state.settings !== since.settings
  );
}

function bookmarkOf({ id, name, activeFile, selection }: DesignState): Bookmark {
  const { viewport } = useCanvas.getState();
  return { version: 1, id, name, openedAt, activeFile, selection: [...selection.coordinates], viewport };
}
