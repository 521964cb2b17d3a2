import { findPart } from '../../../src/model/coordinates';
import { type DesignState, selectedIn } from '../../../src/store/state';
import { announce, mountLiveRegion } from '../../lib/announce';
import { design } from '../../state/design';

export function announceEdits(): void {
  mountLiveRegion();
  design.subscribe((state, previous) => {
    if (state.history === previous.history || state.model === previous.model || state.id !== previous.id)
      return;
    if (state.history.undone.length > previous.history.undone.length) announce('Undone.');
    else if (state.history.done.at(-1) === previous.history.undone.at(-1)) announce('Redone.');
    else if (state.lastChange.origin === 'canvas' && !isContinued(state, previous))
      announce(describeEdit(state, previous));
  });
}

/** A description goes into the text letter by letter. */
function isContinued(state: DesignState, previous: DesignState): boolean {
  const group = state.history.done.at(-1)?.group;
  return (
    group !== undefined &&
    group === previous.history.done.at(-1)?.group &&
    selectedIn(state) === selectedIn(previous)
  );
}

function describeEdit(state: DesignState, previous: DesignState): string {
  const [now, before] = [selectedIn(state), selectedIn(previous)];
  const isNew = now !== undefined && !findPart(previous.model, now);
  const isGone = before !== undefined && findPart(previous.model, before) && !findPart(state.model, before);
  if (isGone) return isNew ? `${before} is now ${now}.` : `Removed ${before}.`;
  return isNew ? `Added ${now}.` : 'Changed the schema.';
}
