import type { StoreApi } from 'zustand';
import { hasOwnLayout } from '../../../src/diagram/view';
import type { DesignData } from '../../../src/design/design';
import { findPart } from '../../../src/model/coordinates';
import type { DesignStore } from '../../../src/store/designStore';
import type { DesignState } from '../../../src/store/state';
import { newId } from '../../lib/newId';
import type { CanvasState } from '../../state/canvas';
import type { SaveState } from '../../state/saving';
import { hasChanged } from './changeSince';
import type { Link } from './links';
import type { Bookmark } from './records';

/** How the open design stands with the database. */
export interface DesignRecord {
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

interface Options {
  readonly design: DesignStore;
  readonly canvas: StoreApi<CanvasState>;
  readonly saveState: StoreApi<SaveState>;
}

export interface OpenDesign {
  /** Its `id` is empty until the first design is opened. */
  readonly record: () => DesignRecord;
  /** Puts a design into the store. One that comes with a bookmark is in the database as it is. */
  readonly show: (designData: DesignData, record: DesignRecord, bookmark?: Bookmark) => void;
  /** Where the user is in it. */
  readonly bookmark: () => Bookmark;
  readonly hasUnsavedChanges: () => boolean;
}

export function newRecord(id = newId(), revision = 0, link?: Link): DesignRecord {
  return { id, revision, link, openedAt: Date.now() };
}

/** Knows which record of the database the design in the store belongs to. */
export function createOpenDesign({ design, canvas, saveState }: Options): OpenDesign {
  let opened = newRecord('');

  function show(designData: DesignData, record: DesignRecord, bookmark?: Bookmark): void {
    const [before, shown] = [opened, design.getState().id];
    opened = record;
    try {
      // The store's id tells one opening from the next, also of the same design.
      design.open({ ...designData, id: newId() });
    } catch (error) {
      if (design.getState().id === shown) opened = before;
      throw error;
    }
    if (bookmark) goTo(bookmark);
    record.stored = bookmark && design.getState();
    saveState.setState({ browser: bookmark ? 'saved' : 'saving' });
  }

  function goTo({ activeFile, selection, viewport }: Bookmark): void {
    const { model } = design.getState();
    canvas.setState({ viewport });
    if (model.files.some(({ name }) => name === activeFile)) design.showFile(activeFile);
    design.select(
      selection.filter((coordinate) => findPart(model, coordinate)),
      'canvas',
    );
  }

  function bookmark(): Bookmark {
    const [{ name, activeFile, selection, diagram }, { id, openedAt }] = [design.getState(), opened];
    // A focus is not stored, and its viewport would show an empty spot of the whole diagram.
    const viewport = hasOwnLayout(diagram.viewState) ? undefined : canvas.getState().viewport;
    return { version: 1, id, name, openedAt, activeFile, selection: [...selection.coordinates], viewport };
  }

  return {
    record: () => opened,
    show,
    bookmark,
    hasUnsavedChanges: () => hasChanged(design.getState(), opened.stored),
  };
}
