import { patchBetween } from '../../../src/design/textPatch';
import { movesBetween } from '../../../src/store/positionSets';
import { designOf, type DesignState } from '../../../src/store/state';
import type { Content } from './records';

/** Whether the two differ in anything that is stored. */
export function hasChanged(state: DesignState, since: DesignState | undefined): boolean {
  return (
    state.model !== since?.model ||
    state.positions !== since.positions ||
    state.overviewPositions !== since.overviewPositions ||
    state.diagram.viewState.revealed !== since.diagram.viewState.revealed ||
    differsOtherwise(state, since)
  );
}

function differsOtherwise(state: DesignState, since: DesignState): boolean {
  return (
    state.name !== since.name ||
    state.encodings !== since.encodings ||
    state.settings !== since.settings ||
    state.views !== since.views ||
    state.baseline !== since.baseline ||
    state.operations !== since.operations ||
    state.diagram.viewState.level !== since.diagram.viewState.level ||
    state.diagram.viewState.options !== since.diagram.viewState.options
  );
}

/** A patch on the state that was last written whole, while that is small, and otherwise the design. */
export function changeSince(whole: DesignState | undefined, state: DesignState): Content['change'] {
  if (!whole || differsOtherwise(state, whole)) return { whole: designOf(state) };
  const edits = patchBetween(whole.model.files, state.model.files);
  const moves = [...movesBetween(whole.positions, state.positions)];
  const overviewMoves = [...movesBetween(whole.overviewPositions, state.overviewPositions)];
  const isSmall = moves.length + overviewMoves.length <= state.diagram.cards.size / 10;
  return edits && isSmall
    ? { edits, moves, overviewMoves, revealed: [...state.diagram.viewState.revealed] }
    : { whole: designOf(state) };
}
