import { create } from 'zustand';
import type { Template } from '../../src/formats/design';
import { findPart } from '../../src/model/coordinates';
import type { DesignState } from '../../src/store/state';
import { resetCanvas } from '../canvas/canvasStore';
import { design } from '../store';
import type { Link } from './disk/disk';
import type { Bookmark } from './records';

/** How the open design stands with the database. */
export interface Current {
  id: string;
  revision: number;
  readonly openedAt: number;
  /** What the database has. */
  stored?: DesignState | undefined;
  /** What it last got whole. Typing in a large design writes only its difference from that. */
  whole?: DesignState | undefined;
  /** For a design that was opened from disk. */
  link?: Link | undefined;
}

export interface SaveState {
  readonly browser: 'saved' | 'saving' | 'failed';
  /** Only for a design whose files can be written in place. */
  readonly disk: 'saved' | 'changed' | 'unreachable' | undefined;
}

export const useSaveState = create<SaveState>(() => ({ browser: 'saving', disk: undefined }));

let opened: Current = { id: '', revision: 0, openedAt: 0 };

export function current(): Current {
  return opened;
}

/** Puts a design into the store. One that comes with a revision is in the database as it is. */
export function show(
  template: Template,
  {
    id = newId(),
    revision,
    bookmark,
    record,
  }: { id?: string; revision?: number; bookmark?: Bookmark | undefined; record?: Current } = {},
): void {
  const [before, shown] = [opened, design.getState().id];
  opened = record ?? { id, revision: revision ?? 0, openedAt: Date.now() };
  try {
    resetCanvas(bookmark?.viewport);
    // The store's id tells one opening from the next, also of the same design.
    design.open({ ...template, id: newId() });
  } catch (error) {
    if (design.getState().id === shown) opened = before;
    throw error;
  }
  if (bookmark) {
    const { model } = design.getState();
    if (template.files.some(({ name }) => name === bookmark.activeFile)) design.showFile(bookmark.activeFile);
    design.select(
      bookmark.selection.filter((coordinate) => findPart(model, coordinate)),
      'canvas',
    );
  }
  opened.stored = revision === undefined ? undefined : design.getState();
  useSaveState.setState({ browser: opened.stored ? 'saved' : 'saving', disk: undefined });
}

/** `crypto.randomUUID` is missing on pages served over plain HTTP. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('-');
}
