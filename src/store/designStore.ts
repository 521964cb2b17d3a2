import { createStore, type StoreApi } from 'zustand/vanilla';
import { checkEdit, tryEdit, type Verdict } from '../diagnostics/checkEdit';
import type { Problem } from '../diagnostics/problem';
import type { Point, Positions, Rect } from '../diagram/geometry';
import type { Edit } from '../edits/edit';
import type { Design, Settings } from '../formats/savedDesign';
import { findPart, locateBlock } from '../model/coordinates';
import type { TextEdit } from '../text/textEdit';
import { type DesignState, openedState, type Origin } from './state';
import { commit, redo, undo, withMoves } from './transaction';
import { createTypingRuns } from './typingRuns';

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
  readonly edit: (edit: Edit, options?: EditOptions) => Verdict;
  /** Makes an edit without checking what it leads to, as for a fix. */
  readonly apply: (edit: Edit) => Verdict;
  /** Moves cards, as a step in the history. */
  readonly move: (positions: Positions, group?: string) => void;
  /** Gives cards their first position, which is nothing to undo. */
  readonly place: (positions: Positions) => void;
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

export function createDesignStore(design: Design): DesignStore {
  const { getState, getInitialState, setState, subscribe } = createStore(() => openedState(design));
  const typingRun = createTypingRuns();

  function carryOut(verdict: Verdict, { group, moves = new Map() }: EditOptions = {}): Verdict {
    if (!verdict.ok) return verdict;
    const { changes, model, select } = verdict;
    const selection = select === undefined ? {} : { selection: [select] };
    setState((state) => commit(state, { origin: 'canvas', changes, model, moves, group, ...selection }));
    return verdict;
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
    move: (moves, group) => setState((state) => commit(state, { origin: 'canvas', moves, group })),
    place: (moves) => setState(({ positions }) => ({ positions: withMoves(positions, moves) })),
    undo: () => setState(undo),
    redo: () => setState(redo),
    select(coordinates, origin) {
      const { model, activeFile } = getState();
      const part = origin === 'editor' ? undefined : findPart(model, coordinates.at(-1) ?? '');
      setState({
        selection: { coordinates, origin },
        activeFile: part ? locateBlock(model, part.block).file.name : activeFile,
      });
    },
    showFile: (activeFile) => setState({ activeFile }),
    setName: (name) => setState({ name }),
    configure: (changed) =>
      setState(({ settings }) => ({ settings: { ...settings, ...changed }, isChecked: false })),
    setVisibleArea: (visibleArea) => setState({ visibleArea }),
    setProblems({ model, settings }, problems) {
      if (model === getState().model && settings === getState().settings)
        setState({ problems, checkedProblems: problems, isChecked: true });
    },
  };
}
