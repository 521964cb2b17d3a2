import type { Position, Positions } from '../diagram/geometry';
import type { DesignFile } from '../formats/importFiles';
import { type Changes, composeChanges } from '../text/changes';
import type { Sliceable } from '../text/textEdit';

/** Positions by coordinate. `undefined` takes one away. */
export type Moves = ReadonlyMap<string, Position | undefined>;

/** One direction of a step. */
export interface Patch {
  readonly changes: Changes;
  /** The whole list, if the step changes which files there are. Such a step has no group. */
  readonly files?: readonly DesignFile[] | undefined;
  readonly moves: Moves;
  /** Of a lens that has a layout of its own. Such a step holds nothing else. */
  readonly focusMoves?: Moves | undefined;
  /** What is selected once it is applied. */
  readonly selection: readonly string[];
}

export interface Step {
  readonly redo: Patch;
  readonly undo: Patch;
  /** Steps of one group that follow each other are undone as one. */
  readonly group: string | undefined;
}

export interface History {
  readonly done: readonly Step[];
  readonly undone: readonly Step[];
}

export const NO_HISTORY: History = { done: [], undone: [] };

const MOST_STEPS = 1000;

/** `textBefore` gives a file's text before the step. */
export function record(
  { done, undone }: History,
  step: Step,
  textBefore: (file: string) => Sliceable,
): History {
  const last = done.at(-1);
  if (!last || step.group === undefined || step.group !== last.group || undone.length > 0) {
    return { done: [...done.slice(1 - MOST_STEPS), step], undone: [] };
  }
  const redo = composePatches(last.redo, step.redo, textBefore);
  const undo = composePatches(step.undo, last.undo, textBefore);
  return { done: [...done.slice(0, -1), { redo, undo, group: step.group }], undone: [] };
}

function composePatches(first: Patch, second: Patch, textBetween: (file: string) => Sliceable): Patch {
  return {
    changes: composeChanges(first.changes, second.changes, textBetween),
    moves: new Map([...first.moves, ...second.moves]),
    focusMoves: second.focusMoves && new Map([...(first.focusMoves ?? []), ...second.focusMoves]),
    selection: second.selection,
  };
}

/** Moves in a focus go with its layout. */
export function withoutFocusMoves(history: History): History {
  const isKept = ({ undo }: Step): boolean => !undo.focusMoves;
  const { done, undone } = history;
  return done.every(isKept) && undone.every(isKept)
    ? history
    : { done: done.filter(isKept), undone: undone.filter(isKept) };
}

export function withMoves(positions: Positions, moves: Moves): Positions {
  if (moves.size === 0) return positions;
  const moved = new Map(positions);
  for (const [id, point] of moves) {
    if (point) moved.set(id, point);
    else moved.delete(id);
  }
  return moved;
}

export function movesBetween(from: Positions, to: Positions): Moves {
  const moves = new Map<string, Position | undefined>();
  if (from === to) return moves;
  for (const id of from.keys()) if (!to.has(id)) moves.set(id, undefined);
  for (const [id, point] of to) {
    const old = from.get(id);
    if (old?.x !== point.x || old.y !== point.y || old.region !== point.region) moves.set(id, point);
  }
  return moves;
}
