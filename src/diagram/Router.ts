import type { Edge } from './card';
import { type EdgePath, endsOf, pathOf, samplePath } from './edgePath';
import { contains, grow, type Point, type Rect } from './geometry';

/** A detour passes a card's corner at least this far out. */
const MARGIN = 11;
/** Detours that share a corner spread over a few lanes. All fit into half the gap that a layout leaves. */
const [LANES, LANE_WIDTH] = [4, 3];
const MOST_ROUNDING = 26;

interface Corner extends Point {
  /** The direction away from its card. */
  readonly outward: Point;
}

/** Whether a segment passes through the inside of a rectangle. */
function crosses(a: Point, b: Point, { x, y, width, height }: Rect): boolean {
  if (
    Math.max(a.x, b.x) <= x ||
    Math.min(a.x, b.x) >= x + width ||
    Math.max(a.y, b.y) <= y ||
    Math.min(a.y, b.y) >= y + height
  )
    return false;
  // With their boxes overlapping, they meet unless the whole rectangle lies on one side of the line.
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  return (
    Math.abs(dx * (y + height / 2 - a.y) - dy * (x + width / 2 - a.x)) <
    (Math.abs(dx) * height + Math.abs(dy) * width) / 2
  );
}

/** Leads edges around a few dozen cards, by the shortest way from corner to corner. */
export class Router {
  private readonly cards: readonly Rect[];
  private readonly obstacles: readonly Rect[];
  private readonly corners: readonly Corner[];
  /** Whether two corners see each other: 0 for not yet known, 1 for yes and 2 for no. */
  private readonly sight: Uint8Array;

  constructor(rects: Iterable<Rect>) {
    const all = [...rects];
    this.cards = all.map((rect) => grow(rect, -0.5));
    this.obstacles = all.map((rect) => grow(rect, MARGIN - 1));
    const cornersOf = ({ x, y, width, height }: Rect): Corner[] =>
      [-1, 1].flatMap((across) =>
        [-1, 1].map((down) => ({
          x: across < 0 ? x : x + width,
          y: down < 0 ? y : y + height,
          outward: { x: across, y: down },
        })),
      );
    this.corners = all
      .flatMap((rect) => cornersOf(grow(rect, MARGIN)))
      .filter((corner) => !this.obstacles.some((rect) => contains(rect, corner)));
    this.sight = new Uint8Array(this.corners.length ** 2);
  }

  isClear(path: EdgePath): boolean {
    const points = samplePath(path);
    return points.every(
      (point, index) => !this.cards.some((card) => crosses(points[index - 1] ?? point, point, card)),
    );
  }

  /** The direct path if that is clear, or if cards that overlap leave no other. */
  route(edge: Edge, source: Rect, target: Rect): EdgePath {
    const direct = pathOf(edge, source, target);
    if (this.isClear(direct)) return direct;
    const { from, leaves, to, arrives, head } = endsOf(edge, source, target);
    const lane = ((edge.row ?? 0) + edge.source.length) % LANES;
    const [start, goal] = [
      { x: from.x + leaves * (MARGIN + 2 + lane * LANE_WIDTH), y: from.y },
      { x: to.x + arrives * MARGIN, y: to.y },
    ];
    const corners = this.search(start, goal);
    if (!corners) return direct;
    const through = (spread: number, rounding: number): EdgePath => {
      const turns = corners.map(({ x, y, outward }) => ({
        x: x + outward.x * spread,
        y: y + outward.y * spread,
      }));
      return { from, curves: roundCorners([from, start, ...turns, goal, to], rounding), head };
    };
    const smooth = through(lane * LANE_WIDTH, MOST_ROUNDING);
    return this.isClear(smooth) ? smooth : through(0, MARGIN);
  }

  private sees(a: Point, b: Point): boolean {
    return !this.obstacles.some((rect) => crosses(a, b, rect));
  }

  private cornersSee(a: number, b: number): boolean {
    const key = Math.min(a, b) * this.corners.length + Math.max(a, b);
    const [first, second] = [this.corners[a], this.corners[b]];
    return (this.sight[key] ||= first && second && this.sees(first, second) ? 1 : 2) === 1;
  }

  /** A*, which tests a line of sight only when that line would be an improvement. */
  private search(start: Point, goal: Point): Corner[] | undefined {
    if (this.sees(start, goal)) return [];
    const distance = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
    const nodes = this.corners.map((corner, index) => ({
      corner,
      index,
      rest: distance(corner, goal),
      cost: this.sees(start, corner) ? distance(start, corner) : Infinity,
      way: [corner],
    }));
    const open = new Set(nodes);
    for (;;) {
      let best: (typeof nodes)[number] | undefined;
      for (const node of open)
        if (node.cost + node.rest < (best ? best.cost + best.rest : Infinity)) best = node;
      if (!best || this.sees(best.corner, goal)) return best?.way;
      open.delete(best);
      for (const node of open) {
        const cost = best.cost + distance(best.corner, node.corner);
        if (cost < node.cost && this.cornersSee(best.index, node.index))
          Object.assign(node, { cost, way: [...best.way, node.corner] });
      }
    }
  }
}

function roundCorners(points: readonly Point[], rounding: number): EdgePath['curves'] {
  const towards = (from: Point, to: Point): Point => {
    const share = Math.min(0.5, rounding / (Math.hypot(to.x - from.x, to.y - from.y) || 1));
    return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
  };
  return points.slice(1).flatMap((point, index): EdgePath['curves'] => {
    const [before = point, after] = [points[index], points[index + 2]];
    if (!after) return [[point, point, point]];
    const [enter, leave] = [towards(point, before), towards(point, after)];
    const pull = ({ x, y }: Point): Point => ({ x: (x + 2 * point.x) / 3, y: (y + 2 * point.y) / 3 });
    return [
      [enter, enter, enter],
      [pull(enter), pull(leave), leave],
    ];
  });
}
