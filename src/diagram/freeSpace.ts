import { centreOf, contains, grow, intersects, type Point, type Rect, rectAt, type Size } from './geometry';

const GAP = 40;
const STEP = 40;
/** A new card is about to gain rows. */
const HEADROOM = 72;

/** The free spot nearest to a point, inside `preferred` if one fits there. */
export function findFreeSpot(
  size: Size,
  near: Point,
  occupied: readonly Rect[],
  preferred?: Rect,
  headroom = HEADROOM,
): Point {
  const room = { width: size.width, height: size.height + headroom };
  const origin = { x: Math.round(near.x - size.width / 2), y: Math.round(near.y - size.height / 2) };
  const inside = preferred && search(room, origin, occupied, preferred);
  if (inside) return inside;
  for (let radius = 600; ; radius *= 2) {
    const spot = search(room, origin, occupied, grow(rectAt(origin, room), radius));
    if (spot) return spot;
  }
}

function search(size: Size, origin: Point, occupied: readonly Rect[], area: Rect): Point | undefined {
  const obstacles = occupied.map((rect) => grow(rect, GAP)).filter((rect) => intersects(rect, area));
  const step = Math.max(STEP, Math.round(area.width / 60));
  const first = (from: number, anchor: number): number => anchor + Math.ceil((from - anchor) / step) * step;
  let best: Point | undefined;
  let nearest = Infinity;
  for (let x = first(area.x, origin.x); x < area.x + area.width; x += step) {
    for (let y = first(area.y, origin.y); y < area.y + area.height; y += step) {
      const distance = Math.hypot(x - origin.x, y - origin.y);
      const rect = rectAt({ x, y }, size);
      if (distance >= nearest || !contains(area, rect) || obstacles.some((other) => intersects(other, rect)))
        continue;
      [best, nearest] = [{ x, y }, distance];
    }
  }
  return best;
}

/** Where a card would best stand beside another: edges run from left to right. */
export function besides(rect: Rect, side: 'left' | 'right', size: Size): Point {
  const offset = (rect.width + size.width) / 2 + 2 * GAP;
  return { x: centreOf(rect).x + (side === 'right' ? offset : -offset), y: rect.y + size.height / 2 };
}
