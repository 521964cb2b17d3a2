import { buildDiagram, type Diagram, rectsOf } from './diagram';
import { intersects, type Position, type Positions, type Rect, rectAt } from './geometry';

/** Kept free below a card, for the line that adds a member. */
const CLEARANCE = 28;

interface Arranged {
  readonly diagram: Diagram;
  readonly positions: Positions;
}

/** Pushes down, or to the right, the cards that a grown card now covers, and those that they cover in turn. Overlaps that the user made stay. */
export function makeRoom(before: Arranged, after: Arranged): Map<string, Position> {
  // A new card was put in a free spot, which a pushed one may now take.
  const oldRectOf = (id: string): Rect | undefined =>
    rectIn(before.diagram.cards.has(id) ? before : after, id);
  const pushers = after.diagram.renewed.flatMap(({ id, width, height }) => {
    const old = oldRectOf(id);
    return old && (height > old.height || width > old.width) ? [id] : [];
  });
  const moves = new Map<string, Position>();
  if (pushers.length === 0) return moves;
  // Hidden cards too, or they would come back under one that has moved.
  const rects = rectsOf({ shown: after.diagram.cards }, after.positions);
  for (const id of pushers) {
    const [pusher, oldPusher] = [rects.get(id), oldRectOf(id)];
    if (!pusher || !oldPusher) continue;
    const withFoot = { ...pusher, height: pusher.height + CLEARANCE };
    rects.forEach((other, otherId) => {
      const old = intersects(withFoot, other) && oldRectOf(otherId);
      if (!old) return;
      const isBelow = old.y >= oldPusher.y + oldPusher.height;
      if (!isBelow && !(old.x >= oldPusher.x + oldPusher.width && intersects(pusher, other))) return;
      const point = isBelow
        ? { x: other.x, y: withFoot.y + withFoot.height, region: other.region }
        : { x: pusher.x + pusher.width + 2 * CLEARANCE, y: other.y, region: other.region };
      rects.set(otherId, rectAt(point, other));
      moves.set(otherId, point);
      pushers.push(otherId);
    });
  }
  return moves;
}

/** The cards that stand aside for as long as others are unfolded. */
export function makeRoomForUnfolded({ diagram, positions }: Arranged): Map<string, Position> {
  const { model, viewState, shown } = diagram;
  const folded = buildDiagram(model, diagram, { ...viewState, unfolded: new Set() });
  const renewed = [...viewState.unfolded].flatMap((id) => shown.get(id) ?? []);
  return makeRoom({ diagram: folded, positions }, { diagram: { ...diagram, renewed }, positions });
}

function rectIn({ diagram, positions }: Arranged, id: string): Rect | undefined {
  const [card, position] = [diagram.cards.get(id), positions.get(id)];
  return card && position && rectAt(position, card);
}
