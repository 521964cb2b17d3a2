import { buildDiagram, rectsOf } from '../diagram/diagram';
import { isCrowded } from '../diagram/focus';
import type { Position, Positions, Rect } from '../diagram/geometry';
import { makeRoom } from '../diagram/makeRoom';
import { type Focus, hasOwnLayout, type Lens } from '../diagram/view';
import { cardOf, rowOf } from '../model/coordinates';
import { type Moves, withMoves, withoutFocusMoves } from './history';
import { type DesignState, selectedIn } from './state';

// Changes to what is drawn. None of them is in the history.

export function positionsIn(state: DesignState): Positions {
  return hasOwnLayout(state.diagram.lens) ? state.focusPositions : state.positions;
}

export function rectsIn(state: DesignState): Map<string, Rect & Position> {
  return rectsOf(state.diagram, positionsIn(state));
}

export function withPositions(state: DesignState, moves: Moves): DesignState {
  const moved = withMoves(positionsIn(state), moves);
  return hasOwnLayout(state.diagram.lens)
    ? { ...state, focusPositions: moved }
    : { ...state, positions: moved };
}

/**
 * Cards that grow by new options, or in a focus, push others aside. Among the design's own positions, one that is
 * unfolded only lies over them for a while.
 */
export function withLens(state: DesignState, change: Partial<Lens>): DesignState {
  const { cards, lens: old } = state.diagram;
  const isRefocused = 'focus' in change;
  const lens = { ...old, ...change, ...(isRefocused && { isCrowded: isCrowded(cards, change.focus) }) };
  if (hasOwnLayout(old) && !hasOwnLayout(lens)) return backInWhole(state, lens);
  const diagram = buildDiagram(state.model, state.diagram, lens);
  const next = {
    ...state,
    diagram,
    ...((isRefocused || !lens.only !== !old.only) && withoutOwnLayout(state)),
    leftDiagram: !hasOwnLayout(old) && hasOwnLayout(lens) ? state.diagram : state.leftDiagram,
  };
  return !isRefocused && (change.options ?? lens.focus)
    ? withPositions(
        next,
        makeRoom({ ...state, positions: positionsIn(state) }, { diagram, positions: positionsIn(next) }),
      )
    : next;
}

function withoutOwnLayout({ history }: DesignState): Pick<DesignState, 'focusPositions' | 'history'> {
  return { focusPositions: new Map(), history: withoutFocusMoves(history) };
}

/** Cards are folded as they were left, and those that have grown meanwhile get their room. */
function backInWhole(state: DesignState, lens: Lens): DesignState {
  const { model, positions, leftDiagram: left = state.diagram } = state;
  const diagram = buildDiagram(model, left, {
    ...lens,
    unfolded: left.lens.unfolded,
    filters: left.lens.filters,
  });
  const moves = makeRoom({ diagram: left, positions }, { diagram, positions });
  return {
    ...state,
    diagram,
    positions: withMoves(positions, moves),
    ...withoutOwnLayout(state),
    leftDiagram: undefined,
  };
}

/** Makes sure that what is selected is drawn, and redraws nothing if it is. */
export function withSelectionShown(state: DesignState): DesignState {
  const selected = selectedIn(state);
  const { shown, lens } = state.diagram;
  const card = shown.get(cardOf(selected ?? ''));
  const isDrawn =
    selected === undefined ||
    card?.id === selected ||
    card?.rows.some(({ coordinate }) => coordinate === rowOf(selected));
  // What was pinned stays while the selection is on its card, or it would vanish from under the pointer.
  const isReleased = lens.pinned !== undefined && cardOf(lens.pinned) !== cardOf(selected ?? '');
  if (isDrawn && !isReleased) return state;
  return withLens(state, { pinned: selected });
}

/** Goes to a focus, or with `undefined` to the whole diagram, as a step that Back returns from. */
export function withFocus(state: DesignState, focus: Focus | undefined): DesignState {
  const { steps, index } = state.trail;
  return {
    ...withLens(state, { focus }),
    trail: { steps: [...steps.slice(0, index + 1), focus], index: index + 1 },
  };
}

export function alongTrail(state: DesignState, by: -1 | 1): DesignState {
  const { steps } = state.trail;
  const index = state.trail.index + by;
  // Its centre may have been deleted since.
  const focus = state.diagram.cards.has(steps[index]?.centre ?? '') ? steps[index] : undefined;
  return index in steps ? { ...withLens(state, { focus }), trail: { steps, index } } : state;
}
