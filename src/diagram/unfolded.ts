import type { Model } from '../model/model';
import { buildDiagram, type Diagram } from './diagram';
import { type Lens, OPEN_LENS } from './view';

/** A diagram with no row folded away, for an export that has no positions to keep to. */
export function unfoldedDiagram(model: Model, lens: Lens = OPEN_LENS): Diagram {
  return buildDiagram(model, undefined, {
    ...lens,
    unfolded: new Set(model.definitions.keys()),
    filters: new Map(),
  });
}
