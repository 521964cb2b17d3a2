import { buildDiagram, type Diagram } from '../../src/diagram/diagram';
import type { Positions } from '../../src/diagram/geometry';
import { MOST_LAYERED, toLayoutGraph } from '../../src/diagram/layout/graph';
import { unfoldedDiagram } from '../../src/diagram/unfolded';
import { EVERYTHING, OPEN_LENS } from '../../src/diagram/view';
import { cardOf } from '../../src/model/coordinates';
import type { DesignState } from '../../src/store/state';
import { positionsIn } from '../../src/store/viewing';
import { layOutApart } from '../workers/layoutClient';

export const EXTENTS = {
  whole: 'The whole diagram',
  view: 'The current view',
  selection: 'The selection',
} as const;
export type Extent = keyof typeof EXTENTS;

/** The cards of an extent. Long ones are folded as their positions expect, unless there is no need for those. */
export function diagramOf(
  { model, diagram, selection }: DesignState,
  extent: Extent,
  isUnfolded = false,
): Diagram {
  const lens = extent === 'whole' ? OPEN_LENS : { ...diagram.lens, unfolded: OPEN_LENS.unfolded };
  const built = isUnfolded ? unfoldedDiagram(model, lens) : buildDiagram(model, diagram, lens);
  const selected = new Set(selection.coordinates.map(cardOf));
  return extent === 'selection'
    ? { ...built, shown: new Map([...built.shown].filter(([id]) => selected.has(id))) }
    : built;
}

/** The canvas's own, unless those were made for other cards or would scatter a few over a whole map. */
export async function positionsOf(
  state: DesignState,
  extent: Extent,
  { shown }: Diagram,
): Promise<Positions> {
  const own = extent === 'whole' ? state.positions : positionsIn(state);
  const isUnsuited =
    (extent === 'whole' && state.diagram.lens.options !== EVERYTHING) ||
    (extent === 'selection' && state.diagram.shown.size > MOST_LAYERED) ||
    [...shown.keys()].some((id) => !own.has(id));
  return isUnsuited ? layOutApart(toLayoutGraph(shown)) : own;
}
