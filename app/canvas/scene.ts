import type { Card } from '../../src/diagram/card';
import type { Position, Rect } from '../../src/diagram/geometry';
import type { Landmarks } from '../../src/diagram/landmarks';
import type { Line } from '../../src/diagram/lines';

/** All that is drawn right now, whether by React Flow or by paint. */
export interface Scene extends Landmarks {
  /** Right in size, colour and edges. Their text may be older, so that typing repaints nothing. */
  readonly cards: ReadonlyMap<string, Card>;
  readonly rects: ReadonlyMap<string, Rect & Position>;
  readonly lines: readonly Line[];
  readonly mounted: ReadonlySet<string>;
  readonly selected: ReadonlySet<string>;
  /** The one selected card and its neighbours, while the rest is dimmed. */
  readonly lit: ReadonlySet<string> | undefined;
  /** The regions are seen from so far that the links between them say more than the lines within. */
  readonly isMap: boolean;
}

/** From this zoom on a large diagram mounts its cards. Below it, too many are in view to pan smoothly. */
export const MOUNT_ZOOM = 0.56;
/** From this zoom on mounted cards can be read. */
export const ROW_ZOOM = 0.42;
/** From this zoom on the user is inside a region, whose cards are mounted and whose lines are drawn. */
export const REGION_ZOOM = 0.24;
/** Below this zoom the cards of a map are specks. */
export const MAP_ZOOM = 0.13;
