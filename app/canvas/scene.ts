import type { Card, Edge } from '../../src/diagram/card';
import { crossesRings } from '../../src/diagram/focus';
import type { Rect } from '../../src/diagram/geometry';
import { isTelling, type Landmarks } from '../../src/diagram/landmarks';
import { MOST_LAYERED } from '../../src/diagram/layout/graph';

/** All that is drawn right now, whether by React Flow or by paint. */
export interface Scene extends Landmarks {
  /** Right in size, colour and edges. Their text may be older, so that typing repaints nothing. */
  readonly cards: ReadonlyMap<string, Card>;
  readonly rects: ReadonlyMap<string, Rect>;
  readonly mounted: ReadonlySet<string>;
  readonly selected: ReadonlySet<string>;
  /** The index of the selected row, or -1. */
  readonly row: number;
  /** The one selected card and its neighbours, while the rest is dimmed. */
  readonly lit: ReadonlySet<string> | undefined;
  /** In a focus, each card's distance from its centre. */
  readonly rings: ReadonlyMap<string, number> | undefined;
}

/** From this zoom on a large diagram mounts its cards. Below it, too many are in view to pan smoothly. */
export const MOUNT_ZOOM = 0.56;
/** From this zoom on mounted cards can be read. */
export const ROW_ZOOM = 0.42;
/** Below this zoom a large diagram is a map of regions. */
export const MAP_ZOOM = 0.13;

export function isLit({ selected, row }: Scene, edge: Edge): boolean {
  if (selected.size !== 1) return false;
  return row === -1
    ? selected.has(edge.source) || selected.has(edge.target)
    : edge.row === row && selected.has(edge.source);
}

/** Some edges show only while one of their cards is selected: those of hubs and of folded rows, very long ones,
 * and in a focus those that lead neither to nor from its centre. */
export function isDrawn(scene: Scene, edge: Edge, source: Rect, target: Rect): boolean {
  if (isLit(scene, edge)) return true;
  if (scene.rings) return crossesRings(scene.rings, edge);
  if (scene.rects.size <= MOST_LAYERED) return !scene.hubs.has(edge.target);
  return isTelling(scene.hubs, edge, source, target);
}
