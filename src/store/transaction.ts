import { mapProblems } from '../diagnostics/problem';
import { buildDiagram } from '../diagram/diagram';
import type { Point, Positions } from '../diagram/geometry';
import { makeRoom } from '../diagram/makeRoom';
import { followChanges } from '../diagram/placement';
import { hasOwnLayout } from '../diagram/view';
import type { DesignFile } from '../formats/importFiles';
import { coordinateAtCaret, findPart } from '../model/coordinates';
import { externalTypes } from '../model/external';
import { fileNamed, type Model, syncModel, updateModel } from '../model/model';
import { SCHEMA } from '../model/parts';
import { type Changes, invertChanges, NO_CHANGES } from '../text/changes';
import type { Rope } from '../text/Rope';
import { type Moves, movesBetween, record, withMoves } from './history';
import { followRename } from './renames';
import { type DesignState, filesOf, type Origin } from './state';
import { withLens, withSelectionShown } from './viewing';

/** One user action: text edits in any number of files or a new list of files, plus positions. */
export interface Transaction {
  readonly origin: Origin;
  readonly changes?: Changes;
  readonly files?: readonly DesignFile[] | undefined;
  readonly moves?: Moves;
  readonly focusMoves?: Moves | undefined;
  readonly selection?: readonly string[];
  /** Joins it to the previous transaction in the history, if that has the same group. */
  readonly group?: string | undefined;
  /** The model after `changes`, if the caller has it already. */
  readonly model?: Model;
}

/** The state after a transaction, with a step in the history that undoes it. */
export function commit(state: DesignState, transaction: Transaction): DesignState {
  const { changes = NO_CHANGES, files, focusMoves, group } = transaction;
  const next = apply(state, transaction);
  const moves = movesBetween(state.positions, next.positions);
  if (changes.size === 0 && moves.size === 0 && !files && !focusMoves?.size) return next;
  const textBefore = (file: string): Rope => fileNamed(state.model, file).rope;
  const redo = { changes, files, moves, focusMoves, selection: next.selection.coordinates };
  const undo = {
    changes: invertChanges(changes, textBefore),
    files: files && filesOf(state),
    moves: backTo(state.positions, moves),
    focusMoves: focusMoves && backTo(state.focusPositions, focusMoves),
    selection: state.selection.coordinates,
  };
  return { ...next, history: record(next.history, { redo, undo, group }, textBefore) };
}

function backTo(positions: Positions, moves: Moves): Moves {
  return new Map(Array.from(moves.keys(), (id) => [id, positions.get(id)]));
}

export function undo(state: DesignState): DesignState {
  const { done, undone } = state.history;
  const step = done.at(-1);
  if (!step) return state;
  return {
    ...apply(state, { ...step.undo, origin: 'history' }),
    history: { done: done.slice(0, -1), undone: [...undone, step] },
  };
}

export function redo(state: DesignState): DesignState {
  const { done, undone } = state.history;
  const step = undone.at(-1);
  if (!step) return state;
  return {
    ...apply(state, { ...step.redo, origin: 'history' }),
    history: { done: [...done, step], undone: undone.slice(0, -1) },
  };
}

/** The state after a transaction, and nothing in the history. */
export function apply(state: DesignState, transaction: Transaction): DesignState {
  const { origin, files, changes = NO_CHANGES, moves = new Map<string, Point>() } = transaction;
  const model =
    transaction.model ??
    (files ? syncModel(state.model, files, state.model.chosenDialect) : updateModel(state.model, changes));
  const next = model === state.model ? state : withModel(state, model, changes, origin);
  const wanted = transaction.selection ?? state.selection.coordinates;
  const coordinates = wanted.filter(
    (coordinate) =>
      coordinate === SCHEMA || next.diagram.cards.has(coordinate) || findPart(model, coordinate),
  );
  const isSame = !transaction.selection && coordinates.length === wanted.length;
  // What is being renamed by typing stays selected, which spares a redraw without it.
  if (origin === 'editor' && wanted.length === 1 && coordinates.length === 0)
    coordinates.push(...typedAt(model, changes));
  return withSelectionShown({
    ...next,
    // The old problems may lie in a file that is gone.
    ...(files && {
      encodings: new Map(files.map(({ name, encoding }) => [name, encoding])),
      problems: [],
      checkedProblems: [],
    }),
    positions: withMoves(next.positions, moves),
    focusPositions: withMoves(next.focusPositions, transaction.focusMoves ?? new Map()),
    selection: isSame ? state.selection : { coordinates, origin },
  });
}

function typedAt(model: Model, changes: Changes): string[] {
  return [...changes].flatMap(
    ([file, [edit]]) =>
      (edit && coordinateAtCaret(fileNamed(model, file), edit.start + edit.text.length)) ?? [],
  );
}

function withModel(state: DesignState, model: Model, changes: Changes, origin: Origin): DesignState {
  const { focus, ...named } = followRename(state, model);
  // A focus ends with its centre.
  if (focus && !model.definitions.has(focus.centre) && !externalTypes(model).has(focus.centre))
    return withModel(withLens(state, { focus: undefined }), model, changes, origin);
  const lens = focus === state.diagram.lens.focus ? state.diagram.lens : { ...state.diagram.lens, focus };
  // A pinned row that is renamed by typing stays pinned, or its card would change shape and back at each letter.
  const isRetyped = origin === 'editor' && lens.pinned !== undefined && !findPart(model, lens.pinned);
  const pinned = isRetyped ? { ...lens, pinned: typedAt(model, changes)[0] } : lens;
  const drawn = { model, diagram: buildDiagram(model, state.diagram, pinned) };
  const { positions, strays } = followChanges(state, state, drawn, changes, state.visibleArea);
  // No card moves because of typing, and an undo brings its own positions.
  const mayPush = origin === 'canvas' || (origin === 'other' && changes.size > 0);
  const pushed =
    mayPush && drawn.diagram.shape !== state.diagram.shape && !hasOwnLayout(drawn.diagram.lens)
      ? makeRoom(state, { ...drawn, positions })
      : new Map<string, Point>();
  const shown = [
    ...(changes.size === 0 || origin === 'other' || changes.has(state.activeFile)
      ? [state.activeFile]
      : changes.keys()),
  ];
  return {
    ...state,
    ...drawn,
    ...named,
    positions: withMoves(positions, pushed),
    strays,
    activeFile: (model.files.find(({ name }) => name === shown[0]) ?? model.files[0])?.name ?? '',
    lastChange: { changes, origin },
    problems: mapProblems(state.problems, changes),
    isChecked: false,
  };
}
