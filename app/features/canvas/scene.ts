import type { Card } from '../../../src/diagram/card';
import type { Position, Rect } from '../../../src/diagram/geometry';
import type { Landmarks } from '../../../src/diagram/landmarks';
import type { Line } from '../../../src/diagram/lines';

/** All that is drawn right now, whether by React Flow or by paint. */
export interface Scene extends Landmarks {
  /** Right in size, colour and edges. Their text may be older, so that typing repaints nothing. */
  readonly cards: ReadonlyMap<string, Card>;
  readonly rects: ReadonlyMap<string, Rect & Position>;
  readonly lines: readonly Line[];
  /** For one frame, the lines are still those of the previous cards. */
  readonly areLinesStale: boolean;
  readonly mounted: ReadonlySet<string>;
  readonly selected: ReadonlySet<string>;
  /** The one selected card and its neighbours, while the rest is dimmed. */
  readonly lit: ReadonlySet<string> | undefined;
  /** The regions are seen from so far that the links between them say more than the lines within. */
  readonly isMap: boolean;
}
