import { create } from 'zustand';
import { patchBetween } from '../../src/formats/textPatch';
import { designOf, filesOf, type DesignState } from '../../src/store/state';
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
/** What was last written whole. Typing in a large design writes only its difference from that. */
let whole: DesignState | undefined;
let openedAt = 0;
let writes = 0;

/** Called for each design that is opened. One that came from storage need not be written back. */
export function trackOpened(isStored: boolean): void {
  stored = isStored ? design.getState() : undefined;
  whole = undefined;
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
    await write(bookmarkOf(state), hasChanged(state, stored) ? contentOf(state) : undefined);
    if (state.id === design.getState().id) stored = state;
    if (current === writes && !hasChanged(design.getState(), stored)) useSaveState.setState('saved', true);
    return true;
  } catch (error) {
    whole = undefined;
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

function contentOf(state: DesignState): Parameters<typeof write>[1] {
  const patch =
    whole && !hasChanged({ ...state, model: whole.model }, whole)
      ? patchBetween(filesOf(whole), filesOf(state))
      : undefined;
  if (patch) return { patch };
  whole = state;
  return { design: designOf(state) };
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
    state.settings !== since.settings ||
    state.views !== since.views ||
    state.diagram.lens.options !== since.diagram.lens.options
  );
}

function bookmarkOf({ id, name, activeFile, selection, diagram }: DesignState): Bookmark {
  // A focus is not stored, and its viewport would show an empty spot of the whole diagram.
  const viewport = diagram.lens.focus ? undefined : useCanvas.getState().viewport;
  return { version: 1, id, name, openedAt, activeFile, selection: [...selection.coordinates], viewport };
}
