import potpack from 'potpack';
import type { Position, Positions } from '../geometry';
import { REGION_GAP, REGION_PADDING, REGION_TITLE } from '../landmarks';
import { type Community, findCommunities } from './communities';
import type { LayoutGraph } from './graph';

const ROW_GAP = 32;
const COLUMN_GAP = 64;
const MARGINS = 2 * REGION_PADDING + REGION_GAP;
/** Regions are wider than tall, as their names are. */
const ASPECT = 1.5;

/** A larger map is not read at one glance anyway. */
const MOST_NAMED_SIDE = 16_000;

/** potpack fills in `x` and `y`. */
interface Box {
  readonly w: number;
  readonly h: number;
  x?: number;
  y?: number;
  readonly positions: Positions;
}

/** The layout for large schemas: each community is a region with columns of its own, and the regions are packed together. */
export function layOutByCommunity(graph: LayoutGraph): Positions {
  const filled = findCommunities(graph).map(fillColumns);
  // However small, a region needs room for its name when the whole map is in view.
  const side = Math.min(MOST_NAMED_SIDE, Math.sqrt(filled.reduce((sum, { w, h }) => sum + w * h, 0)));
  const boxes = filled.map((box) => ({
    ...box,
    w: Math.max(box.w, side / 9),
    h: Math.max(box.h, side / 18),
  }));
  potpack(boxes);
  const positions = new Map<string, Position>();
  for (const { x = 0, y = 0, positions: inside } of boxes) {
    for (const [id, point] of inside)
      positions.set(id, { ...point, x: Math.round(x + point.x), y: Math.round(y + point.y) });
  }
  return positions;
}

function fillColumns({ name: region, nodes }: Community): Box {
  const area = nodes.reduce((sum, { width, height }) => sum + (width + COLUMN_GAP) * (height + ROW_GAP), 0);
  const limit = Math.sqrt(area / ASPECT) * 1.1;
  const positions = new Map<string, Position>();
  let [x, y, columnWidth, tallest] = [0, 0, 0, 0];
  for (const { id, width, height } of nodes) {
    if (y > 0 && y + height * 0.7 > limit) [x, y, columnWidth] = [x + columnWidth + COLUMN_GAP, 0, 0];
    positions.set(id, { x, y, region });
    tallest = Math.max(tallest, y + height);
    columnWidth = Math.max(columnWidth, width);
    y += height + ROW_GAP;
  }
  return { w: x + columnWidth + MARGINS, h: tallest + MARGINS + REGION_TITLE, positions };
}
