import { patchBetween } from '../../src/formats/textPatch';
import { movesBetween } from '../../src/store/history';
import { designOf, type DesignState } from '../../src/store/state';
import type { Content } from './records';

/** Whether the two differ in anything that is stored. */
export function hasChanged(state: DesignState, since: DesignState | undefined): boolean {
  return (
    state.model !== since?.model || state.positions !== since.positions || differsOtherwise(state, since)
  );
}

function differsOtherwise(state: DesignState, since: DesignState): boolean {
  return (
    state.name !== since.name ||
    state.encodings !== since.encodings ||
    state.settings !== since.settings ||
    state.views !== since.views ||
    state.baseline !== since.baseline ||
    state.trials !== since.trials ||
    state.diagram.lens.options !== since.diagram.lens.options
  );
}

/** A patch on the state that was last written whole, while that is small, and otherwise the design. */
export function changeSince(whole: DesignState | undefined, state: DesignState): Content['change'] {
  if (!whole || differsOtherwise(state, whole)) return { whole: designOf(state) };
  const edits = patchBetween(whole.model.files, state.model.files);
  const moves = [...movesBetween(whole.positions, state.positions)];
  return edits && moves.length <= state.positions.size / 10 ? { edits, moves } : { whole: designOf(state) };
}
