import { buildDiagram, type Diagram, rectsOf } from '../diagram/diagram';
import { isCrowded } from '../diagram/focus';
import type { Position, Positions, Rect } from '../diagram/geometry';
import { makeRoom, makeRoomForUnfolded } from '../diagram/makeRoom';
import { MOST_PLACED_ONE_BY_ONE } from '../diagram/placement';
import { type Focus, hasOwnLayout, type ViewState } from '../diagram/view';
import { cardOf, rowOf } from '../model/coordinates';
import { withoutFocusMoves } from './history';
import { type Moves, positionSetOf, withMoves } from './positionSets';
import { type DesignState, selectedIn } from './state';

// Changes to what is drawn. None of them is in the history.

const displaced = new WeakMap<Positions, { shape: Diagram['shape']; positions: Positions }>();

/** Where the cards are drawn. Those below an unfolded card stand aside, and return when it is folded. */
export function positionsIn(state: DesignState): Positions {
  const { diagram } = state;
  const kept = state[positionSetOf(diagram.viewState)];
  if (diagram.viewState.unfolded.size === 0) return kept;
  let known = displaced.get(kept);
  if (known?.shape !== diagram.shape) {
    known = {
      shape: diagram.shape,
      positions: withMoves(kept, makeRoomForUnfolded({ diagram, positions: kept })),
    };
    displaced.set(kept, known);
  }
  return known.positions;
}

export function rectsIn(state: DesignState): Map<string, Rect & Position> {
  return rectsOf(state.diagram, positionsIn(state));
}

export function withPositions(state: DesignState, moves: Moves): DesignState {
  const set = positionSetOf(state.diagram.viewState);
  return { ...state, [set]: withMoves(state[set], moves) };
}

export function withViewState(state: DesignState, change: Partial<ViewState>): DesignState {
  const { model, diagram: before } = state;
  const old = before.viewState;
  const wanted = { ...old, ...change };
  const isNewLayout =
    wanted.level !== old.level || !wanted.only !== !old.only || !isSameFocus(old.focus, wanted.focus);
  if (isNewLayout) return inOtherLayout(state, wanted);
  const diagram = buildDiagram(model, before, wanted);
  const set = positionSetOf(wanted);
  // A card that is put away gives up its place, and comes out beside whichever row asks for it next.
  const putAway = [...before.shown.keys()].filter(
    (id) => !diagram.shown.has(id) && diagram.cards.get(id)?.plumbing,
  );
  const positions = withMoves(state[set], new Map(putAway.map((id) => [id, undefined])));
  // Cards that grow by new options, or in a focus, push others aside.
  const mayPush = change.options !== undefined || (wanted.focus !== undefined && !change.unfolded);
  const pushed = mayPush ? makeRoom({ diagram: before, positions }, { diagram, positions }) : new Map();
  return withPositions({ ...state, diagram, [set]: positions }, pushed);
}

/** A few cards that are added to a focus find a place in its layout. */
function isSameFocus(old: Focus | undefined, now: Focus | undefined): boolean {
  if (!old || !now) return old === now;
  const isAround = old.centre === now.centre && old.depth === now.depth && old.direction === now.direction;
  return isAround && now.expanded.length - old.expanded.length <= MOST_PLACED_ONE_BY_ONE;
}

/** At a level, cards are folded as they were left, and those that have grown meanwhile get their room. */
function inOtherLayout(state: DesignState, wanted: ViewState): DesignState {
  const { model, diagram: before } = state;
  const lastSeen = hasOwnLayout(before.viewState)
    ? state.lastSeen
    : { ...state.lastSeen, [before.viewState.level]: before };
  const next = { ...state, lastSeen, focusPositions: new Map(), history: withoutFocusMoves(state.history) };
  if (hasOwnLayout(wanted)) {
    // Who the neighbours are depends on what the level folds.
    const { shown } = buildDiagram(model, before, { ...wanted, focus: undefined });
    return {
      ...next,
      diagram: buildDiagram(model, before, { ...wanted, isCrowded: isCrowded(shown, wanted.focus) }),
    };
  }
  const seen = lastSeen[wanted.level];
  const { unfolded, filters } = seen.viewState;
  const left = buildDiagram(seen.model, undefined, seen.viewState);
  const diagram = buildDiagram(model, left, { ...wanted, isCrowded: false, unfolded, filters });
  const positions = state[positionSetOf(wanted)];
  return withPositions({ ...next, diagram }, makeRoom({ diagram: left, positions }, { diagram, positions }));
}

/** Makes sure that what is selected is drawn, and redraws nothing if it is. */
export function withSelectionShown(state: DesignState): DesignState {
  const selected = selectedIn(state);
  const { shown, viewState } = state.diagram;
  const card = shown.get(cardOf(selected ?? ''));
  const isDrawn =
    selected === undefined ||
    card?.id === selected ||
    card?.rows.some(({ coordinate }) => coordinate === rowOf(selected));
  // What was pinned stays while the selection is on its card, or it would vanish from under the pointer.
  const isReleased = viewState.pinned !== undefined && cardOf(viewState.pinned) !== cardOf(selected ?? '');
  if (isDrawn && !isReleased) return state;
  return withViewState(state, { pinned: selected });
}

/** Goes to a focus, or with `undefined` to the whole diagram, as a step that Back returns from. */
export function withFocus(state: DesignState, focus: Focus | undefined): DesignState {
  const { steps, index } = state.trail;
  return {
    ...withViewState(state, { focus }),
    trail: { steps: [...steps.slice(0, index + 1), focus], index: index + 1 },
  };
}

export function alongTrail(state: DesignState, by: -1 | 1): DesignState {
  const { steps } = state.trail;
  const index = state.trail.index + by;
  // Its centre may have been deleted since.
  const focus = state.diagram.cards.has(steps[index]?.centre ?? '') ? steps[index] : undefined;
  return index in steps ? { ...withViewState(state, { focus }), trail: { steps, index } } : state;
}
