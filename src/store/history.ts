import type { DesignFile } from '../design/design';
import type { Level } from '../diagram/view';
import { type Changes, composeChanges, NO_CHANGES } from '../text/changes';
import { applyEdits, type Sliceable } from '../text/textEdit';
import { forEachSet, hasMoves, type MovesBySet, NO_MOVES } from './positionSets';

/** One direction of a step. */
export interface Patch {
  readonly changes: Changes;
  /** The whole list, in place of `changes`, if the step changes which files there are. */
  readonly files?: readonly DesignFile[] | undefined;
  readonly moves: MovesBySet;
  /** If the step changes it, as pasting a large schema over a small one does. */
  readonly level?: Level | undefined;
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
  const files =
    second.files ??
    first.files?.map((file) => ({
      ...file,
      text: applyEdits(file.text, second.changes.get(file.name) ?? []),
    }));
  return {
    changes: files ? NO_CHANGES : composeChanges(first.changes, second.changes, textBetween),
    files,
    moves: forEachSet((set) => new Map([...(first.moves[set] ?? []), ...(second.moves[set] ?? [])])),
    level: second.level ?? first.level,
    selection: second.selection,
  };
}

/** Moves in a focus go with its layout, and so does a step that held nothing else. */
export function withoutFocusMoves(history: History): History {
  const isInFocus = ({ undo }: Step): boolean => (undo.moves.focusPositions ?? NO_MOVES).size > 0;
  const strip = (patch: Patch): Patch => ({ ...patch, moves: { ...patch.moves, focusPositions: undefined } });
  const clean = (steps: readonly Step[]): Step[] =>
    steps
      .map((step) => (isInFocus(step) ? { ...step, redo: strip(step.redo), undo: strip(step.undo) } : step))
      .filter(({ undo }) => undo.changes.size > 0 || undo.files !== undefined || hasMoves(undo.moves));
  const { done, undone } = history;
  return done.some(isInFocus) || undone.some(isInFocus)
    ? { done: clean(done), undone: clean(undone) }
    : history;
}
