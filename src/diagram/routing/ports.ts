import type { Point } from '../geometry';
import { ACROSS, CLEARANCE, DOWN, Grid } from './Grid';
import { sideLevelsOf, STUB, type Terminal } from './wire';

/** A place on a box's border, and the node straight out from it at which a route may first turn. */
export interface Port {
  readonly point: Point;
  readonly node: number;
  readonly axis: number;
  readonly cost: number;
}

/** Lines keep off a card's round corners. */
const CORNER = 14;
/** Below the left of a selected card is its button for adding a member, which would hide an arrowhead. */
const ADD_BUTTON = 112;
// The header names a card, so a line should rather end there than at its foot.
const [LOWER_PORT, TOP_PORT, BOTTOM_PORT] = [6, 16, 60];
/** For each pixel that a stub is too short. */
const CRAMPED = 12;

export function portsOf(grid: Grid, terminal: Terminal): Port[] {
  const { x, y, width, height } = terminal.rect;
  const ports = sideLevelsOf(terminal).flatMap((level, index) => [
    walkOut(grid, { x, y: level }, ACROSS, -1, index * LOWER_PORT),
    walkOut(grid, { x: x + width, y: level }, ACROSS, 1, index * LOWER_PORT),
  ]);
  const corner = Math.min(CORNER, width / 4);
  for (const at of terminal.row === undefined ? grid.xs : []) {
    if (at < x + corner || at > x + width - corner) continue;
    const offCentre = Math.abs(at - x - width / 2) * 1.1;
    ports.push(walkOut(grid, { x: at, y }, DOWN, -1, TOP_PORT + offCentre));
    if (at >= x + Math.min(ADD_BUTTON, width / 2))
      ports.push(walkOut(grid, { x: at, y: y + height }, DOWN, 1, BOTTOM_PORT + offCentre));
  }
  return ports.filter((port) => port !== undefined);
}

/** `undefined` if another card covers the place. */
function walkOut(grid: Grid, point: Point, axis: number, sign: number, base: number): Port | undefined {
  const { xs, ys } = grid;
  const [tracks, start] = axis === ACROSS ? [xs, point.x] : [ys, point.y];
  const [first, stride] =
    axis === ACROSS ? [Grid.indexOf(ys, point.y) * xs.length, 1] : [Grid.indexOf(xs, point.x), xs.length];
  let port: Port | undefined;
  let cost = base;
  for (let index = Grid.indexOf(tracks, start) - Number(sign < 0); index in tracks; index += sign) {
    const [node, distance] = [first + index * stride, Math.abs((tracks[index] ?? 0) - start)];
    if (distance <= CLEARANCE) continue;
    if (grid.isBlocked(node)) break;
    cost += grid.conflictAt(node, axis);
    port = { point, node, axis, cost: cost + distance + CRAMPED * Math.max(0, STUB - distance) };
    if (distance >= STUB) break;
  }
  return port;
}
