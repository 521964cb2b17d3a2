import { buildDiagram, type Diagram, rectsOf } from '../../../src/diagram/diagram';
import { boundsOf, intersects, type Positions, type Rect } from '../../../src/diagram/geometry';
import { toLayoutGraph } from '../../../src/diagram/layout/graph';
import { unfoldedDiagram } from '../../../src/diagram/unfolded';
import { NO_FILTERS, DEFAULT_VIEW_STATE } from '../../../src/diagram/view';
import { FormatError } from '../../../src/design/FormatError';
import { cardOf } from '../../../src/model/coordinates';
import { positionSetOf } from '../../../src/store/positionSets';
import type { DesignState } from '../../../src/store/state';
import { rectsIn } from '../../../src/store/viewing';
import { layOutForExport } from '../workers/layoutClient';

export const EXTENTS = {
  whole: 'The whole diagram',
  view: 'The current view',
  screen: 'What is on the screen',
  selection: 'The selection',
} as const;
export type Extent = keyof typeof EXTENTS;

/** The cards of an extent, at the canvas's level. Long ones are folded as their positions expect, unless there is no need for those. */
export function diagramOf(state: DesignState, extent: Extent, isUnfolded = false): Diagram {
  const { model, diagram } = state;
  const { level, revealed } = diagram.viewState;
  const viewState =
    extent === 'whole'
      ? { ...DEFAULT_VIEW_STATE, level, revealed }
      : { ...diagram.viewState, unfolded: DEFAULT_VIEW_STATE.unfolded };
  const built =
    isUnfolded && level === 'everything'
      ? unfoldedDiagram(model, viewState)
      : buildDiagram(model, diagram, viewState);
  if (extent === 'whole' || extent === 'view') return built;
  if (extent === 'selection' && state.selection.coordinates.length === 0)
    throw new FormatError('Nothing is selected. Click cards on the canvas first, with Shift for several.');
  const wanted = new Set(extent === 'selection' ? state.selection.coordinates.map(cardOf) : onScreen(state));
  return { ...built, shown: new Map([...built.shown].filter(([id]) => wanted.has(id))) };
}

function onScreen(state: DesignState): string[] {
  const { visibleArea } = state;
  return [...rectsIn(state)].flatMap(([id, rect]) =>
    visibleArea && intersects(visibleArea, rect) ? id : [],
  );
}

/** Cards that fill less of their picture than this are brought together. */
const LEAST_FILL = 0.25;

function isScattered(rects: readonly Rect[]): boolean {
  const areaOf = (rect: Rect | undefined): number => (rect ? rect.width * rect.height : 0);
  return rects.reduce((sum, rect) => sum + areaOf(rect), 0) < LEAST_FILL * areaOf(boundsOf(rects));
}

/** The canvas's own, unless those were made for other cards or would scatter a selection. */
export async function positionsOf(
  state: DesignState,
  extent: Extent,
  { shown, viewState }: Diagram,
): Promise<Positions> {
  const own = state[positionSetOf(viewState)];
  const isUnsuited =
    (extent === 'whole' && state.diagram.viewState.options !== NO_FILTERS) ||
    (extent === 'selection' && isScattered([...rectsOf({ shown }, own).values()])) ||
    [...shown.keys()].some((id) => !own.has(id));
  return isUnsuited ? layOutForExport(toLayoutGraph({ shown, viewState })) : own;
}
