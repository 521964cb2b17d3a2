import type { Viewport } from '@xyflow/react';
import { create } from 'zustand';
import type { Edge } from '../../src/diagram/edges';
import type { Point, Positions } from '../../src/diagram/geometry';
import type { Line as DrawnLine } from '../../src/diagram/lines';
import type { Level } from '../../src/diagram/view';
import type { Edit } from '../../src/edits/edit';
import type { DesignState } from '../../src/store/state';
import type { Command } from '../ui/command';
import { design } from './design';

export interface Editing {
  readonly mode: 'rename' | 'retype' | 'add';
  readonly coordinate: string;
  /** Joins the edit, in the history, to the one that made the thing. */
  readonly group?: string | undefined;
  /** Takes the place of a plain rename. */
  readonly toEdit?: ((name: string) => Edit) | undefined;
}

/** A line that is being drawn from a card or row, or an edge whose head is being moved. */
export interface Line {
  readonly from: string;
  readonly edge: Edge | undefined;
}

export interface MenuGroup {
  readonly message?: string;
  readonly commands: readonly Command[];
}

/** What is going on in the canvas. None of it is part of the design or its history. */
export interface CanvasState {
  /** `undefined` until the design has been fitted. */
  readonly viewport: Viewport | undefined;
  readonly editing: Editing | undefined;
  /** Where the cards under the pointer are, until they are dropped. */
  readonly dragged: Positions;
  readonly connecting: Line | undefined;
  /** The edge that was clicked. It counts as selected until the selection or the text changes. */
  readonly picked: ({ readonly edge: Edge } & Pick<DesignState, 'selection' | 'model'>) | undefined;
  readonly menu:
    | {
        readonly at: Point;
        readonly label: string;
        readonly groups: readonly MenuGroup[];
      }
    | undefined;
  /** Where the head of the selected edge is. */
  readonly selectedHead: Point | undefined;
  /** The line under the pointer, or the coordinate of the card or row there. */
  readonly hovered: DrawnLine | string | undefined;
  /** The folded types whose cards are shown beside a row for the moment. */
  readonly peek: { readonly row: string; readonly names: readonly string[] } | undefined;
  /** Where each level was looked at when it was left. */
  readonly leftViewports: Partial<Record<Level, Viewport | undefined>>;
  readonly isArranging: boolean;
  /** Some lines still wait for their routes. */
  readonly isRouting: boolean;
}

export const NOTHING_DRAGGED: Positions = new Map();

const IDLE = {
  editing: undefined,
  dragged: NOTHING_DRAGGED,
  connecting: undefined,
  picked: undefined,
  menu: undefined,
  selectedHead: undefined,
  hovered: undefined,
  peek: undefined,
  leftViewports: {},
  isArranging: false,
};

export const useCanvas = create<CanvasState>(() => ({ ...IDLE, viewport: undefined, isRouting: false }));

design.subscribe(({ id, selection }, previous) => {
  if (id !== previous.id) useCanvas.setState({ ...IDLE, viewport: undefined });
  else if (selection !== previous.selection && useCanvas.getState().peek)
    useCanvas.setState({ peek: undefined });
});

export function selectEdge(edge: Edge): void {
  design.select([edge.coordinate], 'canvas');
  const { selection, model } = design.getState();
  useCanvas.setState({ picked: { edge, selection, model } });
}

export function selectedEdge(): Edge | undefined {
  const { picked } = useCanvas.getState();
  const { selection, model } = design.getState();
  return picked?.selection === selection && picked.model === model ? picked.edge : undefined;
}
