import { blockAt } from '../model/coordinates';
import { fileNamed, type Model } from '../model/model';
import { headOf } from '../model/parts';
import type { Block } from '../syntax/block';
import type { Changes } from '../text/changes';
import { mapCharacter } from '../text/textEdit';
import type { Card } from './card';
import { type Diagram, rectsOf } from './diagram';
import { besides, findFreeSpot } from './freeSpace';
import { centreOf, intersects, type Point, type Positions, type Rect, rectAt } from './geometry';

export interface Placement {
  /** Names that have left the text keep their entry, so a definition that is cut and pasted returns to its place. */
  readonly positions: Positions;
  /** The places of blocks that have lost their card for now: half-way through a rename, a name may be empty or taken. */
  readonly strays: ReadonlyMap<Block, Point>;
}

export interface Drawn {
  readonly model: Model;
  readonly diagram: Diagram;
}

/** More new cards than this at once are left without a position, to be laid out as a group. */
export const MOST_PLACED_ONE_BY_ONE = 6;

/** Gives positions to the cards that a change brings. No other card moves. `area` is what the user can see. */
export function followChanges(
  placement: Placement,
  before: Drawn,
  after: Drawn,
  changes: Changes,
  area?: Rect,
): Placement {
  if (after.diagram.tones === before.diagram.tones && placement.strays.size === 0) return placement;
  const positions = new Map(placement.positions);
  const strays = new Map(placement.strays);
  const arrivals = new Set(
    [...after.diagram.cards.values()].filter(({ id }) => !before.diagram.cards.has(id)),
  );
  const inherited = new Map<string, Point>();

  for (const [old, successor] of findSuccessors(before.model, after.model, changes)) {
    const [was, is] = [headOf(old)?.coordinate, successor && headOf(successor)?.coordinate];
    const owned = was !== undefined && was !== is && before.model.definitions.get(was)?.base.block === old;
    const position = strays.get(old) ?? (owned ? placement.positions.get(was) : undefined);
    const wasStray = strays.delete(old);
    if (!position || !successor) continue;
    if (is === undefined || !after.diagram.cards.has(is) || before.diagram.cards.has(is))
      strays.set(successor, position);
    else inherited.set(is, position);
    if (!owned || wasStray) continue;
    // What is left under the old name, such as an extension, is a new card.
    const remainder = after.diagram.cards.get(was);
    if (remainder) arrivals.add(remainder);
    if (remainder || is !== undefined) positions.delete(was);
  }
  for (const [id, position] of inherited) positions.set(id, position);

  const homeless = [...arrivals].filter(({ id }) => !positions.has(id));
  if (homeless.length > MOST_PLACED_ONE_BY_ONE) {
    // A new schema pasted over the old one shares at most a few names with it, whose places mean nothing now.
    const isNewSchema = ![...after.diagram.cards.values()].some(
      (card) => card === before.diagram.cards.get(card.id),
    );
    return { positions: isNewSchema ? new Map() : positions, strays };
  }
  for (const card of homeless) positions.set(card.id, findPlace(card, after.diagram, positions, area));
  return { positions, strays };
}

/** Pairs each block that a change replaced with the one that holds its first or last character now. */
function findSuccessors(before: Model, after: Model, changes: Changes): [Block, Block | undefined][] {
  return [...changes].flatMap(([name, edits]) => {
    const file = fileNamed(after, name);
    const kept = new Set(file.blocks.map(({ block }) => block));
    const replaced = fileNamed(before, name).blocks.filter(({ block }) => !kept.has(block));
    return replaced.map(({ block, start, end }): [Block, Block | undefined] => {
      const offset = mapCharacter(end - 1, edits) ?? mapCharacter(start, edits);
      return [block, offset === undefined ? undefined : blockAt(file, offset)?.block];
    });
  });
}

export function findPlace(card: Card, diagram: Diagram, positions: Positions, area: Rect | undefined): Point {
  const rects = rectsOf(diagram, positions);
  const user = [...diagram.cards.values()].find(
    ({ id, edges }) => rects.has(id) && edges.some(({ target }) => target === card.id),
  );
  const userRect = user && rects.get(user.id);
  const usedRect = card.edges.map(({ target }) => rects.get(target)).find((rect) => rect !== undefined);
  const relative = userRect ? besides(userRect, 'right', card) : usedRect && besides(usedRect, 'left', card);
  const near = relative ?? (area ? centreOf(area) : { x: 0, y: 0 });
  const isInView = area && intersects(area, userRect ?? usedRect ?? rectAt(near, card));
  return findFreeSpot(card, near, [...rects.values()], isInView ? area : undefined);
}
