import { placeBesideRow } from '../diagram/bringOut';
import { rectsOf } from '../diagram/diagram';
import { intersects, rectAt } from '../diagram/geometry';
import { cardOf } from '../model/coordinates';
import { positionSetOf } from './positionSets';
import type { DesignState, Push } from './state';
import { withViewState, withPositions } from './viewing';

/** Draws a card that the Overview folds, beside the row `from` or another that uses it, until it is put away. */
export function withBroughtOut(state: DesignState, id: string, from?: string): DesignState {
  const { viewState, cards } = state.diagram;
  if (!cards.get(id)?.plumbing || viewState.revealed.has(id)) return state;
  const { focus } = viewState;
  const next = withViewState(state, {
    revealed: new Set(viewState.revealed).add(id),
    focus: focus && { ...focus, expanded: [...focus.expanded, id] },
  });
  const [card, positions] = [next.diagram.cards.get(id), next[positionSetOf(viewState)]];
  if (!card || positions.has(id)) return next;
  const moves = placeBesideRow(card, next.diagram, positions, from, state.visibleArea);
  const pushes = [...moves].flatMap(([pushed, to]) => {
    const back = positions.get(pushed);
    return back ? { by: id, pushed, back, to } : [];
  });
  return { ...withPositions(next, moves), pushes: [...pushes, ...state.pushes] };
}

/** A selection on one of the cards would keep it in view, so it ends too. */
export function withPutAway(state: DesignState, ids: readonly string[]): DesignState {
  const { viewState } = state.diagram;
  const stays = (coordinate: string): boolean => !ids.includes(cardOf(coordinate));
  const selection = { ...state.selection, coordinates: state.selection.coordinates.filter(stays) };
  const next = withViewState(
    { ...state, selection, pushes: state.pushes.filter(({ by }) => stays(by)) },
    {
      revealed: new Set([...viewState.revealed].filter(stays)),
      pinned: stays(viewState.pinned ?? '') ? viewState.pinned : undefined,
      focus: viewState.focus && { ...viewState.focus, expanded: viewState.focus.expanded.filter(stays) },
    },
  );
  return state.pushes.filter(({ by }) => !stays(by)).reduce(withPushUndone, next);
}

/** Unless the card has been moved since, or another has taken its old place. */
function withPushUndone(state: DesignState, { pushed, back, to }: Push): DesignState {
  const positions = state[positionSetOf(state.diagram.viewState)];
  const card = state.diagram.shown.get(pushed);
  if (!card || positions.get(pushed) !== to) return state;
  const isTaken = [...rectsOf(state.diagram, positions)].some(
    ([id, rect]) => id !== pushed && intersects(rect, rectAt(back, card)),
  );
  return isTaken ? state : withPositions(state, new Map([[pushed, back]]));
}
