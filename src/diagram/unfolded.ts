import type { Model } from '../model/model';
import { buildDiagram, type Diagram } from './diagram';
import { type ViewState, DEFAULT_VIEW_STATE } from './view';

/** A diagram with no row folded away, for an export that has no positions to keep to. */
export function unfoldedDiagram(model: Model, viewState: ViewState = DEFAULT_VIEW_STATE): Diagram {
  return buildDiagram(model, undefined, {
    ...viewState,
    unfolded: new Set(model.definitions.keys()),
    filters: new Map(),
  });
}
