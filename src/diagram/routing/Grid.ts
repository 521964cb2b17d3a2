import { countBelow } from '../../lib/countBelow';
import { grow, type Rect } from '../geometry';
import { type Route, segmentsOf, sideLevelsOf, STUB, TRACK, TRACK_OFFSET, type Wiring } from './wire';

export const [ACROSS, DOWN] = [0, 1];

// Costs, in pixels of length that are as bad.
export const BEND = 24;
const CROSSING = 220;
const OVERLAP = 400;
/** For each pixel along a card, where the arrowheads of others are. */
const HUGGING = 6;
const RESERVED = 30;

/** A line keeps at least this far from a card. */
export const CLEARANCE = 3;
/** Two lines nearer than this look like one. */
const LEAST_APART = 6;
/** So many tracks lie beside each card. Fewer, where cards are so scattered that the grid would be too large. */
const BANDS = [12, 6, 3, 2];
const MOST_NODES = 400_000;

const [IN_CARD, BESIDE_CARD, OVER_CARD, BEFORE_ROW] = [1, 2, 4, 8];

/** The tracks that lines can take, and which of them are taken. A node is where two tracks meet. */
export class Grid {
  readonly xs: readonly number[];
  readonly ys: readonly number[];
  readonly size: number;
  private readonly zones: Uint8Array;
  /** By node, how many lines run through it on each axis, and how many run across it or just beside it. */
  private readonly across: Int16Array;
  private readonly down: Int16Array;
  private readonly nearlyAcross: Int16Array;

  /** It has the tracks of the routes that are given, which are not yet marked as taken. */
  constructor({ obstacles, wires, bounds }: Wiring, routes: readonly Route[]) {
    const terminals = wires.flatMap(({ from, to }) => [from, to]);
    const corners = routes.flatMap((route) => route.slice(1, -1));
    const levels = [...terminals.flatMap(sideLevelsOf), ...corners.map(({ y }) => y)];
    [this.xs, this.ys] = [[], []];
    for (const band of BANDS) {
      const [xs, ys] = [new Set(corners.map(({ x }) => x)), new Set<number>()];
      for (const { x, y, width, height } of obstacles) {
        addTracks(xs, x, width, band, 0);
        addTracks(ys, y, height, band, TRACK_OFFSET);
      }
      [this.xs, this.ys] = [sorted(xs), mergeLevels(sorted(new Set(levels)), ys)];
      if (bounds) {
        this.xs = this.xs.filter((x) => x >= bounds.x && x <= bounds.x + bounds.width);
        this.ys = this.ys.filter((y) => y >= bounds.y && y <= bounds.y + bounds.height);
      }
      if (this.xs.length * this.ys.length <= MOST_NODES) break;
    }
    this.size = this.xs.length * this.ys.length;
    this.zones = new Uint8Array(this.size);
    this.across = new Int16Array(this.size);
    this.down = new Int16Array(this.size);
    this.nearlyAcross = new Int16Array(this.size);

    for (const rect of obstacles) {
      const [side, top] = [STUB - 1, TRACK - 1];
      this.addZone(grow(rect, CLEARANCE), IN_CARD);
      this.addZone({ ...rect, x: rect.x - side, width: rect.width + 2 * side }, BESIDE_CARD);
      this.addZone({ ...rect, y: rect.y - top, height: rect.height + 2 * top }, OVER_CARD);
    }
    for (const { rect, row } of terminals) {
      const reach = STUB + TRACK - 1;
      if (row !== undefined)
        this.addZone(
          { x: rect.x - reach, y: rect.y + row - 4, width: rect.width + 2 * reach, height: 8 },
          BEFORE_ROW,
        );
    }
  }

  isBlocked(node: number): boolean {
    return ((this.zones[node] ?? IN_CARD) & IN_CARD) !== 0;
  }

  /** What other lines make it cost to pass a node on an axis. */
  conflictAt(node: number, axis: number): number {
    if (axis === ACROSS) return (this.nearlyAcross[node] ? OVERLAP : 0) + crossingsOf(this.down[node]);
    return (this.down[node] ? OVERLAP : 0) + crossingsOf(this.across[node]);
  }

  /** Of a step of some length that ends at a node. */
  costOfStep(node: number, axis: number, length: number): number {
    const zone = this.zones[node] ?? 0;
    const isHugging = zone & (axis === ACROSS ? OVER_CARD : BESIDE_CARD);
    return (
      this.conflictAt(node, axis) +
      (isHugging ? HUGGING * length : length) +
      (axis === ACROSS && zone & BEFORE_ROW ? RESERVED : 0)
    );
  }

  /** Marks a route's tracks as taken, or with -1 as free again. */
  mark(route: Route, by: 1 | -1): void {
    const add = (counts: Int16Array) => (node: number) => (counts[node] = (counts[node] ?? 0) + by);
    for (const segment of segmentsOf(route)) {
      const [box, axis] = boxOf(segment);
      this.visit(box, add(axis === ACROSS ? this.across : this.down));
      const near = LEAST_APART - 1;
      if (axis === ACROSS) this.visit({ ...box, y: box.y - near, height: 2 * near }, add(this.nearlyAcross));
    }
  }

  visitRoute(route: Route, visit: (node: number, axis: number) => void): void {
    for (const segment of segmentsOf(route)) {
      const [box, axis] = boxOf(segment);
      this.visit(box, (node) => visit(node, axis));
    }
  }

  /** The first track at or after a place. */
  static indexOf(tracks: readonly number[], at: number): number {
    return countBelow(tracks, at, (track) => track);
  }

  private addZone(rect: Rect, zone: number): void {
    this.visit(rect, (node) => (this.zones[node] = (this.zones[node] ?? 0) | zone));
  }

  private visit({ x, y, width, height }: Rect, visit: (node: number) => void): void {
    const { xs, ys } = this;
    const [left, right] = [Grid.indexOf(xs, x), Grid.indexOf(xs, x + width + 0.01)];
    const bottom = Grid.indexOf(ys, y + height + 0.01);
    for (let row = Grid.indexOf(ys, y); row < bottom; row++)
      for (let column = left; column < right; column++) visit(row * xs.length + column);
  }
}

/** Lines that have joined are easier to cross than as many apart. */
function crossingsOf(lines = 0): number {
  return lines && CROSSING * (1 + (lines - 1) / 2);
}

/** A segment as a rectangle without a width or without a height, and its axis. */
export function boxOf([a, b]: ReturnType<typeof segmentsOf>[number]): [Rect, number] {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  return [{ x, y, width: Math.abs(a.x - b.x), height: Math.abs(a.y - b.y) }, a.y === b.y ? ACROSS : DOWN];
}

/** A band on either side of a card, and a few through it, which keep a step from passing over the whole card. */
function addTracks(tracks: Set<number>, start: number, size: number, band: number, offset: number): void {
  const add = (at: number): unknown => tracks.add(Math.round((at - offset) / TRACK) * TRACK + offset);
  for (let index = 1; index <= band + 1; index++) {
    add(start - index * TRACK);
    add(start + size + index * TRACK);
  }
  for (const share of band > 3 ? [0.25, 0.5, 0.75] : [0.5]) add(start + size * share);
}

function sorted(values: ReadonlySet<number>): number[] {
  return [...values].sort((a, b) => a - b);
}

/** The levels at which lines meet cards, and the other tracks where they are not too near to one of those. */
function mergeLevels(levels: readonly number[], tracks: ReadonlySet<number>): number[] {
  const isClear = (y: number): boolean =>
    (levels[Grid.indexOf(levels, y - LEAST_APART + 0.01)] ?? Infinity) >= y + LEAST_APART;
  return sorted(new Set([...levels, ...[...tracks].filter(isClear)]));
}
