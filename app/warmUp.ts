import { checkEdit } from '../src/diagnostics/checkEdit';
import { addMember } from '../src/edits/addMember';
import { completeSnippet } from '../src/edits/completeSnippet';
import { searchOf } from '../src/language/searchSchema';
import type { DesignState } from '../src/store/state';
import { commit } from '../src/store/transaction';
import { afterRest } from './shell/afterRest';
import { design } from './store';

const REST = 300;
/** In a shorter text Monaco is quick from the start. */
const LONG_TEXT = 200_000;

/** On the card with the most edges among those that would grow, which gives the check most to do. */
function rehearseEdit(state: DesignState): void {
  const [card] = [...state.diagram.shown.values()]
    .filter((each) => each.kind === 'object' && each.state === 'sound' && !each.isLong)
    .sort((a, b) => b.edges.length - a.edges.length);
  const verdict = card && checkEdit(state.model, addMember(card.id, 'rehearsal(of: Int): Int'));
  if (verdict?.ok) commit(state, { origin: 'canvas', changes: verdict.changes, model: verdict.model });
  completeSnippet(state.model, { shape: 'type', role: 'field' }, 'In', 2);
}

function rehearseSearch({ model }: DesignState): void {
  searchOf(model)('rehearsal', 1);
}

function rehearseInEditor({ model }: DesignState): void {
  if (model.files.some(({ rope }) => rope.length > LONG_TEXT))
    void import('./editor/warmUpEditor').then(
      ({ warmUpEditor }) => warmUpEditor(),
      // Without it, an edit only takes a moment longer.
      () => undefined,
    );
}

const REHEARSALS = [rehearseEdit, rehearseSearch, rehearseInEditor, rehearseEdit, rehearseEdit, rehearseEdit];

/**
 * The engine compiles code as it is used, for which a user's first edits should not have to wait. So some are worked
 * out in the pauses after a design opens, and thrown away.
 */
export function keepWarm(): void {
  let warmed: string | undefined;
  const rehearse = (index: number): void => {
    REHEARSALS[index]?.(design.getState());
    if (index + 1 < REHEARSALS.length) afterRest(REST, () => rehearse(index + 1));
  };
  design.subscribe(({ id, isChecked }) => {
    if (id === warmed || !isChecked) return;
    warmed = id;
    afterRest(REST, () => rehearse(0));
  });
}
