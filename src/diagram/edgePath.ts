import type { Edge, EdgeKind } from './card';
import { HEADER_HEIGHT, type Point, type Rect, rowMiddle } from './geometry';

/** A cubic curve, and the arrowhead that continues it to the target's border. */
export interface EdgePath {
  readonly curve: readonly [Point, Point, Point, Point];
  /** The tip, then the two corners. */
  readonly head: readonly [Point, Point, Point];
}

/** Each kind arrives at its own height on the header, so that heads of different kinds do not cover each other. */
const ARRIVAL: Readonly<Record<EdgeKind, number>> = { implements: 9, field: 18, argument: 27, member: 27 };

/** With less room than this between two cards, an edge goes round their side instead. */
const MIN_CHANNEL = 28;

export function pathOf(edge: Edge, source: Rect, target: Rect): EdgePath {
  const fromY = source.y + (edge.row === undefined ? HEADER_HEIGHT / 2 : rowMiddle(edge.row));
  const toY = target.y + ARRIVAL[edge.kind];
  const [gapRight, gapLeft] = [target.x - source.x - source.width, source.x - target.x - target.width];
  const isBeside = Math.max(gapRight, gapLeft) >= MIN_CHANNEL;
  const upright = edge.kind === 'implements' && !isBeside ? uprightPath(source, target) : undefined;
  if (upright) return upright;
  // +1 is the right side. Stacked cards are joined on the side where their borders are closer.
  const stackedSide = Math.abs(gapRight + target.width) <= Math.abs(target.x - source.x) ? 1 : -1;
  const leaves = isBeside ? Math.sign(gapRight - gapLeft) : stackedSide;
  const arrives = isBeside ? -leaves : leaves;

  const [length, half] = edge.kind === 'implements' ? [10, 5.5] : [7, 3.5];
  const from = { x: source.x + (leaves > 0 ? source.width : 0), y: fromY };
  const tip = { x: target.x + (arrives > 0 ? target.width : 0), y: toY };
  const to = { x: tip.x + arrives * length, y: toY };
  const pull = isBeside
    ? Math.max(24, Math.abs(to.x - from.x) / 2)
    : Math.min(110, 30 + Math.abs(toY - fromY) / 5);
  const outer = leaves > 0 ? Math.max(from.x, to.x) + pull : Math.min(from.x, to.x) - pull;
  return {
    curve: [
      from,
      { x: isBeside ? from.x + leaves * pull : outer, y: fromY },
      { x: isBeside ? to.x + arrives * pull : outer, y: toY },
      to,
    ],
    head: [tip, { x: to.x, y: toY - half }, { x: to.x, y: toY + half }],
  };
}

/** Straight up or down, between cards that stand close above each other. */
function uprightPath(source: Rect, target: Rect): EdgePath | undefined {
  const [left, right] = [
    Math.max(source.x, target.x),
    Math.min(source.x + source.width, target.x + target.width),
  ];
  const down = target.y > source.y ? 1 : -1;
  const [fromY, tipY] =
    down > 0 ? [source.y + source.height, target.y] : [source.y, target.y + target.height];
  const gap = (tipY - fromY) * down;
  if (right - left < MIN_CHANNEL || gap < MIN_CHANNEL || gap > 2 * HEADER_HEIGHT + MIN_CHANNEL)
    return undefined;
  const x = (left + right) / 2;
  const [from, to] = [
    { x, y: fromY },
    { x, y: tipY - down * 10 },
  ];
  return {
    curve: [from, from, to, to],
    head: [
      { x, y: tipY },
      { x: x - 5.5, y: to.y },
      { x: x + 5.5, y: to.y },
    ],
  };
}

export function curveToSvg({ curve: [from, ...rest] }: EdgePath): string {
  return `M${pointToSvg(from)}C${rest.map(pointToSvg).join(' ')}`;
}

export function headToSvg({ head }: EdgePath): string {
  return `M${head.map(pointToSvg).join(' ')}Z`;
}

function pointToSvg({ x, y }: Point): string {
  return `${Math.round(x * 10) / 10},${Math.round(y * 10) / 10}`;
}

/** The dash pattern of each kind. A field's edge is solid. */
export const DASHES: Readonly<Record<EdgeKind, readonly number[]>> = {
  field: [],
  argument: [2, 4],
  member: [6, 4],
  implements: [6, 4],
};
