import {
  centreOf,
  contains,
  grow,
  intersects,
  type Point,
  type Position,
  type Rect,
  rectAt,
  type Size,
} from './geometry';

const GAP = 40;
const STEP = 40;
/** Kept free below a card, for the line that adds a member. */
const CLEARANCE = 28;
/** A new card is about to gain rows. */
const HEADROOM = 72;

/** The free spot nearest to a point, inside `preferred` if one fits there. */
export function findFreeSpot(size: Size, near: Point, occupied: readonly Rect[], preferred?: Rect): Point {
  const room = { width: size.width, height: size.height + HEADROOM };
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

/** Pushes down, or to the right, the cards that a grown card now covers, and those that they cover in turn. Overlaps that the user made stay. */
export function makeRoom(
  before: ReadonlyMap<string, Rect>,
  after: ReadonlyMap<string, Rect & Position>,
): Map<string, Position> {
  const rects = new Map(after);
  const moves = new Map<string, Position>();
  const pushers = [...after].flatMap(([id, { width, height }]) => {
    const old = before.get(id);
    return old && (height > old.height || width > old.width) ? [id] : [];
  });
  for (const id of pushers) {
    const [pusher, oldPusher] = [rects.get(id), before.get(id)];
    if (!pusher || !oldPusher) continue;
    for (const [otherId, other] of rects) {
      const old = before.get(otherId);
      const isBelow = old !== undefined && old.y >= oldPusher.y + oldPusher.height;
      const isBeside = old !== undefined && old.x >= oldPusher.x + oldPusher.width;
      if (
        !(isBelow
          ? intersects({ ...pusher, height: pusher.height + CLEARANCE }, other)
          : isBeside && intersects(pusher, other))
      )
        continue;
      const point = isBelow
        ? { x: other.x, y: pusher.y + pusher.height + CLEARANCE, region: other.region }
        : { x: pusher.x + pusher.width + 2 * CLEARANCE, y: other.y, region: other.region };
      rects.set(otherId, { ...other, ...point });
      moves.set(otherId, point);
      pushers.push(otherId);
    }
  }
  return moves;
}
