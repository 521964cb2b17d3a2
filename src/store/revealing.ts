import { buildDiagram, type Diagram } from '../diagram/diagram';
import { MOST_PLACED_ONE_BY_ONE } from '../diagram/placement';
import { cardOf, findPart, rowOf } from '../model/coordinates';
import { type DesignState, type Origin, selectedIn } from './state';

/**
 * The diagram after a change, in which the Overview folds nothing away that the user has just made or is working on.
 * `selected` is what the change selects.
 */
export function withWorkInView(
  state: DesignState,
  diagram: Diagram,
  origin: Origin,
  selected: string | undefined,
): Diagram {
  const { viewState, model } = diagram;
  if (viewState.level !== 'overview' || (origin !== 'canvas' && origin !== 'editor')) return diagram;
  const before = state.diagram;
  const cards = diagram.renewed
    .filter(
      ({ id, plumbing }) =>
        plumbing && !viewState.revealed.has(id) && (before.shown.has(id) || !before.cards.has(id)),
    )
    .map(({ id }) => id);
  const added = [
    ...(cards.length <= MOST_PLACED_ONE_BY_ONE ? cards : []),
    ...(selected !== undefined && isAddedRow(state, diagram, rowOf(selected)) ? [rowOf(selected)] : []),
  ];
  if (added.length === 0) return diagram;
  return buildDiagram(model, before, { ...viewState, revealed: new Set([...viewState.revealed, ...added]) });
}

/** Or one that was added before, and is now renamed. */
function isAddedRow(state: DesignState, { model, viewState }: Diagram, row: string): boolean {
  if (row === cardOf(row) || findPart(state.model, row)) return false;
  const [before = 0, after = 0] = [state.model, model].map(
    ({ definitions }) => definitions.get(cardOf(row))?.members.length,
  );
  return after > before || viewState.revealed.has(selectedIn(state) ?? '');
}
