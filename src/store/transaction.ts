import type { DesignFile } from '../design/design';
import { mapProblems } from '../diagnostics/problem';
import { buildDiagram } from '../diagram/diagram';
import { makeRoom } from '../diagram/makeRoom';
import { openingLevel } from '../diagram/overview/openingLevel';
import { type Drawn, followChanges, isNewSchema, type Placement, placeNewCards } from '../diagram/placement';
import { hasOwnLayout, type Level } from '../diagram/view';
import { coordinateAtCaret, findPart } from '../model/coordinates';
import { externalTypes } from '../model/external';
import { fileNamed, type Model, syncModel, updateModel } from '../model/model';
import { SCHEMA } from '../model/parts';
import { type Changes, collectChanges, invertChanges, NO_CHANGES } from '../text/changes';
import type { Rope } from '../text/Rope';
import { editsBetween } from '../text/textEdit';
import { record } from './history';
import {
  forEachSet,
  hasMoves,
  movesBetween,
  type MovesBySet,
  NO_MOVES,
  SET_OF_LEVEL,
  withMoves,
} from './positionSets';
import { followRename } from './renames';
import { withWorkInView } from './revealing';
import { type DesignState, filesOf, NOT_CHECKED, type Origin } from './state';
import { withViewState, withSelectionShown } from './viewing';

/** One user action: text edits in any number of files or a new list of files, plus positions. */
export interface Transaction {
  readonly origin: Origin;
  readonly changes?: Changes;
  readonly files?: readonly DesignFile[] | undefined;
  readonly moves?: MovesBySet;
  readonly level?: Level | undefined;
  readonly selection?: readonly string[];
  /** Joins it to the previous transaction in the history, if that has the same group. */
  readonly group?: string | undefined;
  /** The model after `changes`, if the caller has it already. */
  readonly model?: Model;
}

/** The state after a transaction, with a step in the history that undoes it. */
export function commit(state: DesignState, transaction: Transaction): DesignState {
  const { changes = NO_CHANGES, files, group } = transaction;
  const next = apply(state, transaction);
  const moves = forEachSet((set) => movesBetween(state[set], next[set]));
  if (changes.size === 0 && !hasMoves(moves) && !files) return next;
  const textBefore = (file: string): Rope => fileNamed(state.model, file).rope;
  const [was, is] = [state.diagram.viewState.level, next.diagram.viewState.level];
  const redo = {
    changes,
    files,
    moves,
    level: was === is ? undefined : is,
    selection: next.selection.coordinates,
  };
  const undo = {
    changes: invertChanges(changes, textBefore),
    files: files && filesOf(state),
    moves: forEachSet((set) => new Map(Array.from(moves[set].keys(), (id) => [id, state[set].get(id)]))),
    level: was === is ? undefined : was,
    selection: state.selection.coordinates,
  };
  return { ...next, history: record(next.history, { redo, undo, group }, textBefore) };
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
  const { origin, files, moves = {} } = transaction;
  const changes = files ? textEditsTo(state.model, files) : (transaction.changes ?? NO_CHANGES);
  const model =
    transaction.model ??
    (files ? syncModel(state.model, files, state.model.chosenDialect) : updateModel(state.model, changes));
  const next = model === state.model ? state : withModel(state, model, { ...transaction, changes });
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
      checkedProblems: NOT_CHECKED,
    }),
    ...forEachSet((set) => withMoves(next[set], moves[set] ?? NO_MOVES)),
    selection: isSame ? state.selection : { coordinates, origin },
  });
}

/** The text edits in the files that are both in the model and in the list. */
export function textEditsTo(model: Model, files: readonly DesignFile[]): Changes {
  const texts = new Map(model.files.map(({ name, text }) => [name, text]));
  return collectChanges(
    files.flatMap(({ name, text }) =>
      editsBetween(texts.get(name) ?? text, text).map((edit) => ({ ...edit, file: name })),
    ),
  );
}

function typedAt(model: Model, changes: Changes): string[] {
  return [...changes].flatMap(
    ([file, [edit]]) =>
      (edit && coordinateAtCaret(fileNamed(model, file), edit.start + edit.text.length)) ?? [],
  );
}

function withModel(state: DesignState, model: Model, transaction: Transaction): DesignState {
  const { origin, changes = NO_CHANGES, level, selection } = transaction;
  const { viewState: renamed, ...named } = followRename(state, model);
  const centre = renamed.focus?.centre;
  // A focus ends with its centre.
  if (centre !== undefined && !model.definitions.has(centre) && !externalTypes(model).has(centre))
    return withModel(withViewState(state, { focus: undefined }), model, transaction);
  // A pinned row that is renamed by typing stays pinned, or its card would change shape and back at each letter.
  const isRetyped = origin === 'editor' && renamed.pinned !== undefined && !findPart(model, renamed.pinned);
  const pinned = isRetyped ? { ...renamed, pinned: typedAt(model, changes)[0] } : renamed;
  const built = buildDiagram(model, state.diagram, level ? { ...pinned, level } : pinned);
  const isNew =
    origin !== 'history' && !level && isNewSchema(state.diagram, built, state[SET_OF_LEVEL[pinned.level]]);
  const diagram = isNew
    ? buildDiagram(model, built, { ...pinned, level: openingLevel(model), revealed: new Set() })
    : withWorkInView(state, built, origin, selection?.at(-1));
  const shown = [
    ...(changes.size === 0 || origin === 'other' || changes.has(state.activeFile)
      ? [state.activeFile]
      : changes.keys()),
  ];
  const placementAt = (each: Level): Placement =>
    isNew ? NOWHERE : placementAfter(state, { model, diagram }, each, transaction);
  const [overview, everything] = [placementAt('overview'), placementAt('everything')];
  return {
    ...state,
    ...named,
    model,
    diagram,
    positions: everything.positions,
    overviewPositions: overview.positions,
    strays: { overview: overview.strays, everything: everything.strays },
    activeFile: (model.files.find(({ name }) => name === shown[0]) ?? model.files[0])?.name ?? '',
    lastChange: { changes, origin },
    problems: mapProblems(state.problems, changes),
    isChecked: false,
  };
}

const NOWHERE: Placement = { positions: new Map(), strays: new Map() };

/** A level that is not in view only follows renames. It catches up with the rest when it is shown again. */
function placementAfter(
  state: DesignState,
  after: Drawn,
  level: Level,
  { origin, changes = NO_CHANGES }: Transaction,
): Placement {
  const before = { positions: state[SET_OF_LEVEL[level]], strays: state.strays[level] };
  const followed = followChanges(before, state, after, changes);
  const { diagram } = after;
  if (
    diagram.viewState.level !== level ||
    hasOwnLayout(diagram.viewState) ||
    diagram.shape === state.diagram.shape
  )
    return followed;
  const positions = withMoves(
    followed.positions,
    placeNewCards(diagram, followed.positions, state.visibleArea),
  );
  // No card moves because of typing, and an undo brings its own positions.
  const mayPush = origin === 'canvas' || (origin === 'other' && changes.size > 0);
  const pushed = mayPush ? makeRoom({ ...before, diagram: state.diagram }, { diagram, positions }) : NO_MOVES;
  return { ...followed, positions: withMoves(positions, pushed) };
}
