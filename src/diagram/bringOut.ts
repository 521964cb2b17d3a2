import { rowOf } from '../model/coordinates';
import type { Card } from './card';
import { type Diagram, rectsOf } from './diagram';
import { findFreeSpot } from './freeSpace';
import {
  centreOf,
  grow,
  HEADER_HEIGHT,
  intersects,
  type Point,
  type Position,
  type Positions,
  type Rect,
  rectAt,
  rowMiddle,
} from './geometry';

const GAP = 56;
/** A free spot further from the row than this is not beside it. */
const MOST_DISTANCE = 130;

/**
 * A place for a folded card beside a row that uses it, best the row `from`, or else one in `area`. Where there is no room,
 * the cards in the way move to the right, and their new places are in the result too. It is empty if no row uses the card.
 */
export function placeBesideRow(
  card: Card,
  diagram: Diagram,
  positions: Positions,
  from: string | undefined,
  area: Rect | undefined,
): Map<string, Position> {
  const rects = rectsOf(diagram, positions);
  const uses = [...rects].flatMap(([id, rect]) =>
    (diagram.shown.get(id)?.edges ?? [])
      .filter(({ target }) => target === card.id)
      .map((edge) => ({ edge, rect })),
  );
  const use =
    uses.find(({ edge }) => rowOf(edge.coordinate) === from) ??
    uses.find(({ rect }) => area && intersects(area, rect)) ??
    uses[0];
  if (!use) return new Map();
  const { rect: anchor, edge } = use;
  const y = anchor.y + (edge.row === undefined ? 0 : rowMiddle(edge.row) - HEADER_HEIGHT / 2);
  const right = { x: anchor.x + anchor.width + GAP, y };
  for (const wanted of [right, { x: anchor.x - GAP - card.width, y }]) {
    const spot = findFreeSpot(card, centreOf(rectAt(wanted, card)), [...rects.values()], undefined, 0);
    if (Math.hypot(spot.x - wanted.x, spot.y - wanted.y) <= MOST_DISTANCE) return new Map([[card.id, spot]]);
  }
  return squeezeIn(card, right, rects);
}

function squeezeIn(
  card: Card,
  wanted: Point,
  rects: ReadonlyMap<string, Rect & Position>,
): Map<string, Position> {
  const moves = new Map<string, Position>([[card.id, wanted]]);
  const placed: Rect[] = [rectAt(wanted, card)];
  // From left to right, each card goes past those that have taken its place.
  for (const [id, rect] of [...rects].sort(([, a], [, b]) => a.x - b.x)) {
    let moved = rect;
    for (const other of placed.toSorted((a, b) => a.x - b.x))
      if (intersects(grow(other, GAP / 3), moved)) moved = { ...moved, x: other.x + other.width + GAP };
    if (moved === rect) continue;
    placed.push(moved);
    moves.set(id, { x: moved.x, y: moved.y, region: moved.region });
  }
  return moves;
}
