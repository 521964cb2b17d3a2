import potpack from 'potpack';
import type { Point, Positions } from '../geometry';
import { findCommunities } from './communities';
import type { LayoutGraph, LayoutNode } from './graph';

const ROW_GAP = 32;
const COLUMN_GAP = 72;
const GROUP_GAP = 200;

/** potpack fills in `x` and `y`. */
interface Box {
  readonly w: number;
  readonly h: number;
  x?: number;
  y?: number;
  readonly positions: Positions;
}

/** The layout for large schemas: each community in columns of its own, and those blocks packed together. */
export function layOutByCommunity(graph: LayoutGraph): Positions {
  const boxes = findCommunities(graph).map(fillColumns);
  potpack(boxes);
  const positions = new Map<string, Point>();
  for (const { x = 0, y = 0, positions: inside } of boxes) {
    for (const [id, point] of inside)
      positions.set(id, { x: Math.round(x + point.x), y: Math.round(y + point.y) });
  }
  return positions;
}

function fillColumns(nodes: readonly LayoutNode[]): Box {
  const area = nodes.reduce((sum, { width, height }) => sum + (width + COLUMN_GAP) * (height + ROW_GAP), 0);
  const limit = Math.sqrt(area);
  const positions = new Map<string, Point>();
  let [x, y, columnWidth, tallest] = [0, 0, 0, 0];
  for (const { id, width, height } of nodes) {
    if (y > 0 && y + height / 2 > limit) [x, y, columnWidth] = [x + columnWidth + COLUMN_GAP, 0, 0];
    positions.set(id, { x, y });
    tallest = Math.max(tallest, y + height);
    columnWidth = Math.max(columnWidth, width);
    y += height + ROW_GAP;
  }
  return { w: x + columnWidth + GROUP_GAP, h: tallest + GROUP_GAP, positions };
}
