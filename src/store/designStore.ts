import { createStore, type StoreApi } from 'zustand/vanilla';
import type {
  Baseline,
  Design,
  DesignFile,
  Layout,
  Settings,
  DesignData,
  SavedOperation,
} from '../design/design';
import { changesBetween } from '../design/reconcile';
import type { Problem } from '../diagnostics/problem';
import type { Point, Positions, Rect } from '../diagram/geometry';
import { type Focus, type ViewState, type NamedView, NO_FILTERS } from '../diagram/view';
import { type Edit, Refusal } from '../edits/edit';
import { tryEdit, type EditResult } from '../edits/tryEdit';
import { cardOf, fileOf } from '../model/coordinates';
import { fileNamed, type Model, syncModel } from '../model/model';
import type { TextEdit } from '../text/textEdit';
import { withBroughtOut, withPutAway } from './broughtOut';
import type { FileListEdit } from './fileList';
import { type Moves, type MovesBySet, positionSetOf, withMoves } from './positionSets';
import { type DesignState, filesOf, openedState, type Origin } from './state';
import { apply, commit, redo, textEditsTo, type Transaction, undo } from './transaction';
import { createTypingRuns } from './typingRuns';
import { alongTrail, withFocus, withViewState, withPositions, withSelectionShown } from './viewing';

export interface EditOptions {
  /** Edits of one group that follow each other are undone as one. */
  readonly group?: string | undefined;
  /** Where to put cards that the edit adds. */
  readonly moves?: ReadonlyMap<string, Point> | undefined;
}

export interface DesignStore extends Pick<
  StoreApi<DesignState>,
  'getState' | 'getInitialState' | 'subscribe'
> {
  readonly open: (design: Design) => void;
  /** Text edits from the editor, which are never refused. */
  readonly type: (file: string, edits: readonly TextEdit[], time?: number) => void;
  /** Checks an edit and, unless it is refused, makes it. */
  readonly edit: (edit: Edit, options?: EditOptions) => EditResult;
  /** Makes an edit without checking what it leads to, as for a fix. */
  readonly apply: (edit: Edit) => EditResult;
  /** Adds, renames or deletes a file. Returns the reason if that is refused. */
  readonly editFiles: (edit: FileListEdit) => string | undefined;
  /** Takes on files that have changed elsewhere, as a step in the history. */
  readonly replaceFiles: (files: readonly DesignFile[], group?: string) => void;
  /** Goes back to the text and the positions of an earlier version, as a step in the history. */
  readonly restore: (version: DesignData) => void;
  readonly takeLayout: (layout: Layout) => void;
  /** Moves cards, as a step in the history. */
  readonly move: (moves: Moves, group?: string) => void;
  /** Gives cards their first position, which is nothing to undo. */
  readonly place: (positions: Positions) => void;
  readonly setViewState: (change: Partial<Omit<ViewState, 'focus' | 'pinned'>>) => void;
  /** Draws a card that the Overview folds, beside the row `from`. Selecting it anywhere but in the editor does so too. */
  readonly bringOut: (id: string, from?: string) => void;
  readonly putAway: (ids: readonly string[]) => void;
  readonly focus: (focus: Focus | undefined) => void;
  /** Back or forward through the focuses. */
  readonly step: (by: -1 | 1) => void;
  readonly setViews: (views: readonly NamedView[]) => void;
  readonly setBaseline: (baseline: Baseline) => void;
  readonly setOperations: (operations: readonly SavedOperation[]) => void;
  readonly undo: () => void;
  readonly redo: () => void;
  readonly select: (coordinates: readonly string[], origin: Origin) => void;
  readonly showFile: (name: string) => void;
  readonly setName: (name: string) => void;
  readonly configure: (settings: Partial<Settings>) => void;
  readonly setVisibleArea: (area: Rect) => void;
  /** Ignored if the text or the settings have changed since the state that was checked. */
  readonly setProblems: (checked: DesignState, problems: readonly Problem[]) => void;
}

export type EditCheck = (model: Model, edit: Edit) => EditResult;

/** Text edits where they are enough, since a step with the whole list takes more room in the history. */
function replacing(state: DesignState, files: readonly DesignFile[]): Pick<Transaction, 'changes' | 'files'> {
  const isTextAlone = changesBetween(filesOf(state), files).every(
    ({ before, after }) => before?.encoding === after?.encoding,
  );
  return isTextAlone ? { changes: textEditsTo(state.model, files) } : { files };
}

export function createDesignStore(design: Design, checkEdit: EditCheck): DesignStore {
  const { getState, getInitialState, setState, subscribe } = createStore(() => openedState(design));
  const typingRun = createTypingRuns();

  const inView = (moves: Moves): MovesBySet => ({ [positionSetOf(getState().diagram.viewState)]: moves });

  function carryOut(outcome: EditResult, { group, moves = new Map() }: EditOptions = {}): EditResult {
    if (!outcome.ok) return outcome;
    const { changes, model, select } = outcome;
    const selection = select === undefined ? {} : { selection: [select] };
    const next = commit(getState(), {
      origin: 'canvas',
      changes,
      model,
      moves: inView(moves),
      group,
      ...selection,
    });
    setState({ ...next, activeFile: fileOf(next.model, select, next.activeFile) ?? next.activeFile });
    return outcome;
  }

  function select(coordinates: readonly string[], origin: Origin): void {
    const { model, activeFile } = getState();
    // A new module begins with a block of a type that others have too.
    const isNewModule =
      model.dialect.merges === 'blocks' &&
      model.definitions.has(coordinates.at(-1) ?? '') &&
      fileNamed(model, activeFile).blocks.length === 0;
    const file =
      origin === 'editor' || isNewModule ? undefined : fileOf(model, coordinates.at(-1), activeFile);
    // A caret passes through many types, and shows each only while it is there.
    const state =
      origin === 'editor' ? getState() : withBroughtOut(getState(), cardOf(coordinates.at(-1) ?? ''));
    setState(
      withSelectionShown({
        ...state,
        selection: { coordinates, origin },
        activeFile: file ?? activeFile,
      }),
    );
  }

  function configure(changed: Partial<Settings>): void {
    const state = getState();
    const settings = { ...state.settings, ...changed };
    const model =
      settings.dialect === state.model.chosenDialect
        ? state.model
        : syncModel(state.model, state.model.files, settings.dialect);
    setState({ ...apply(state, { origin: 'other', model }), settings, isChecked: false });
  }

  return {
    getState,
    getInitialState,
    subscribe,
    open: (next) => setState(openedState(next)),
    type(file, edits, time = Date.now()) {
      if (edits.length === 0) return;
      const group = typingRun(file, edits, time);
      setState((state) => commit(state, { origin: 'editor', changes: new Map([[file, edits]]), group }));
    },
    edit: (edit, options) => carryOut(checkEdit(getState().model, edit), options),
    apply: (edit) => carryOut(tryEdit(getState().model, edit)),
    move: (moves, group) =>
      setState((state) => commit(state, { origin: 'canvas', group, moves: inView(moves) })),
    place: (moves) => setState((state) => withPositions(state, moves)),
    setViewState: (change) => setState((state) => withViewState(state, change)),
    bringOut: (id, from) => setState((state) => withBroughtOut(state, id, from)),
    putAway: (ids) => setState((state) => withPutAway(state, ids)),
    focus: (focus) => setState((state) => withFocus(state, focus)),
    step(by) {
      const left = getState().diagram.viewState.focus?.centre;
      setState((state) => alongTrail(state, by));
      const centre = getState().diagram.viewState.focus?.centre;
      if (centre !== undefined && centre !== left) select([centre], 'canvas');
    },
    setViews: (views) => setState({ views }),
    setBaseline: (baseline) => setState({ baseline }),
    setOperations: (operations) => setState({ operations }),
    undo: () => setState(undo),
    redo: () => setState(redo),
    select,
    showFile: (activeFile) => setState({ activeFile }),
    setName: (name) => setState({ name }),
    configure,
    replaceFiles: (files, group) =>
      setState((state) => commit(state, { ...replacing(state, files), origin: 'other', group })),
    restore: ({ files, positions, overviewPositions, level }) =>
      setState((state) =>
        commit(state, {
          ...replacing(state, files),
          origin: 'other',
          moves: { positions, overviewPositions },
          level,
        }),
      ),
    takeLayout({
      positions,
      overviewPositions,
      level,
      revealed,
      settings,
      options = NO_FILTERS,
      views = [],
    }) {
      configure(settings ?? {});
      setState((state) => ({
        ...withViewState(state, {
          options,
          level: level ?? state.diagram.viewState.level,
          revealed: new Set(revealed),
        }),
        views,
        positions: withMoves(state.positions, positions),
        overviewPositions: withMoves(state.overviewPositions, overviewPositions ?? new Map()),
      }));
    },
    editFiles(edit) {
      try {
        const { files, show } = edit(filesOf(getState()));
        const next = commit(getState(), { origin: 'fileList', files });
        setState({ ...next, activeFile: show ?? next.activeFile });
        return undefined;
      } catch (error) {
        if (error instanceof Refusal) return error.message;
        throw error;
      }
    },
    setVisibleArea: (visibleArea) => setState({ visibleArea }),
    setProblems({ model, settings }, problems) {
      if (model === getState().model && settings === getState().settings)
        setState({ problems, checkedProblems: problems, isChecked: true });
    },
  };
}
