import type { Viewport } from '@xyflow/react';
import { create } from 'zustand';
import type { Point, Positions } from '../../src/diagram/geometry';
import type { Command } from '../commands/command';

export interface Editing {
  readonly mode: 'rename' | 'retype' | 'add';
  readonly coordinate: string;
  /** Joins the edit, in the history, to the one that made the thing. */
  readonly group?: string | undefined;
}

/** What is going on in the canvas. None of it is part of the design or its history. */
interface CanvasState {
  /** `undefined` until the design has been fitted. */
  readonly viewport: Viewport | undefined;
  readonly editing: Editing | undefined;
  /** Where the cards under the pointer are, until they are dropped. */
  readonly dragged: Positions;
  /** The card or row that a line is being drawn from. */
  readonly connecting: string | undefined;
  readonly menu:
    | { readonly at: Point; readonly label: string; readonly groups: readonly (readonly Command[])[] }
    | undefined;
  readonly isArranging: boolean;
}

export const NOTHING_DRAGGED: Positions = new Map();

const IDLE = {
  editing: undefined,
  dragged: NOTHING_DRAGGED,
  connecting: undefined,
  menu: undefined,
  isArranging: false,
};

export const useCanvas = create<CanvasState>(() => ({ ...IDLE, viewport: undefined }));

export function resetCanvas(viewport: Viewport | undefined): void {
  useCanvas.setState({ ...IDLE, viewport });
}
