import type { Edge, EdgeKind } from './card';
import { HEADER_HEIGHT, type Point, type Rect, rowMiddle } from './geometry';

/** A line, and the arrowhead that continues it to the target's border. */
export interface EdgePath {
  readonly from: Point;
  /** Cubic curves, each as its two control points and its end. */
  readonly curves: readonly (readonly [Point, Point, Point])[];
  /** The tip, then the two corners. */
  readonly head: readonly [Point, Point, Point];
}

/** Each kind arrives at its own height on the header, so that heads of different kinds do not cover each other. */
const ARRIVAL: Readonly<Record<EdgeKind, number>> = { implements: 8, field: 17, argument: 28, member: 28 };

/** With less room than this between two cards, an edge goes round their side instead. */
const MIN_CHANNEL = 28;

/** Where an edge leaves and arrives. A side is 1 for the right and -1 for the left. */
export interface Ends {
  readonly from: Point;
  readonly leaves: number;
  readonly to: Point;
  readonly arrives: number;
  readonly head: EdgePath['head'];
}

/** Each card's side that is nearer to the other. */
export function endsOf(edge: Edge, source: Rect, target: Rect): Ends {
  const [gapRight, gapLeft] = [target.x - source.x - source.width, source.x - target.x - target.width];
  const gapBetween = Math.max(target.y - source.y - source.height, source.y - target.y - target.height);
  // Corner to corner, there is room for a bend even if they overlap a little from side to side.
  const isBeside =
    Math.max(gapRight, gapLeft) >= (gapBetween >= 2 * MIN_CHANNEL ? -MIN_CHANNEL : MIN_CHANNEL);
  // Stacked cards are joined on the side where their borders are closer.
  const stackedSide = Math.abs(gapRight + target.width) <= Math.abs(target.x - source.x) ? 1 : -1;
  const leaves = isBeside ? Math.sign(gapRight - gapLeft) : stackedSide;
  const arrives = isBeside ? -leaves : leaves;
  const [length, half] = edge.kind === 'implements' ? [10, 5.5] : [7, 3.5];
  const from = {
    x: source.x + (leaves > 0 ? source.width : 0),
    y: source.y + (edge.row === undefined ? HEADER_HEIGHT / 2 : rowMiddle(edge.row)),
  };
  // Parallel edges fan out over the header, and so stay apart along their whole way.
  const tip = {
    x: target.x + (arrives > 0 ? target.width : 0),
    y:
      target.y + ARRIVAL[edge.kind] + (edge.kind === 'field' ? ([0, 7, -7, 13, -13][edge.lane % 5] ?? 0) : 0),
  };
  const to = { x: tip.x + arrives * length, y: tip.y };
  return { from, leaves, to, arrives, head: [tip, { x: to.x, y: to.y - half }, { x: to.x, y: to.y + half }] };
}

/** The direct way, whatever lies in it. */
export function pathOf(edge: Edge, source: Rect, target: Rect): EdgePath {
  const { from, leaves, to, arrives, head } = endsOf(edge, source, target);
  if (leaves !== arrives) {
    const pull = Math.max(24, Math.abs(to.x - from.x) / 2);
    return {
      from,
      curves: [[{ x: from.x + leaves * pull, y: from.y }, { x: to.x + arrives * pull, y: to.y }, to]],
      head,
    };
  }
  const upright = edge.kind === 'implements' ? uprightPath(source, target) : undefined;
  const pull = Math.min(70, 24 + Math.abs(to.y - from.y) / 6) + (edge.lane % 5) * 6;
  const outer = leaves > 0 ? Math.max(from.x, to.x) + pull : Math.min(from.x, to.x) - pull;
  return upright ?? { from, curves: [[{ x: outer, y: from.y }, { x: outer, y: to.y }, to]], head };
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
    from,
    curves: [[from, to, to]],
    head: [
      { x, y: tipY },
      { x: x - 5.5, y: to.y },
      { x: x + 5.5, y: to.y },
    ],
  };
}

/** Points along a path, close enough together to stand for it. */
export function samplePath({ from, curves }: EdgePath): Point[] {
  const points = [from];
  let start = from;
  for (const [a, b, end] of curves) {
    const steps = Math.max(3, Math.min(24, Math.ceil(Math.hypot(end.x - start.x, end.y - start.y) / 12)));
    for (let step = 1; step <= steps; step++) {
      const [t, u] = [step / steps, 1 - step / steps];
      const blend = (axis: 'x' | 'y'): number =>
        u * u * u * start[axis] + 3 * u * u * t * a[axis] + 3 * u * t * t * b[axis] + t * t * t * end[axis];
      points.push({ x: blend('x'), y: blend('y') });
    }
    start = end;
  }
  return points;
}

export function curveToSvg({ from, curves }: EdgePath): string {
  return `M${pointToSvg(from)}${curves.map((curve) => `C${curve.map(pointToSvg).join(' ')}`).join('')}`;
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
