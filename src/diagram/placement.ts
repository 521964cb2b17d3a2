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

/**
 * A new schema pasted over the old one shares at most a few names with it, whose places mean nothing now.
 * One that was cut and is pasted back is not new: its cards still have their positions.
 */
export function isNewSchema(before: Diagram, after: Diagram, positions: Positions): boolean {
  if (after.tones === before.tones) return false;
  const cards = [...after.cards.values()];
  const homeless = [...after.shown.keys()].filter((id) => !positions.has(id));
  return (
    cards.filter(({ id }) => !before.cards.has(id)).length > MOST_PLACED_ONE_BY_ONE &&
    homeless.length > Math.min(MOST_PLACED_ONE_BY_ONE, after.shown.size / 2) &&
    !cards.some((card) => card === before.cards.get(card.id))
  );
}

/** Hands the position of each renamed card on to its new name. */
export function followChanges(
  placement: Placement,
  before: Drawn,
  after: Drawn,
  changes: Changes,
): Placement {
  const isEmpty = placement.positions.size === 0;
  if ((isEmpty || after.diagram.tones === before.diagram.tones) && placement.strays.size === 0)
    return placement;
  const positions = new Map(placement.positions);
  const strays = new Map(placement.strays);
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
    if (after.diagram.cards.has(was) || is !== undefined) positions.delete(was);
  }
  for (const [id, position] of inherited) positions.set(id, position);
  return { positions, strays };
}

/** Places for the drawn cards that have none, if they are few. No other card moves. `area` is what the user can see. */
export function placeNewCards(diagram: Diagram, positions: Positions, area?: Rect): Map<string, Point> {
  const places = new Map<string, Point>();
  const homeless = [...diagram.shown.values()].filter(({ id }) => !positions.has(id));
  if (homeless.length === 0 || homeless.length > MOST_PLACED_ONE_BY_ONE) return places;
  const rects = rectsOf(diagram, positions);
  for (const card of homeless) {
    const place = findPlace(card, diagram, rects, area);
    places.set(card.id, place);
    rects.set(card.id, rectAt(place, card));
  }
  return places;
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

/** To the right of a card that uses the card, or else to the left of a card that it uses. */
function findPlace(card: Card, { shown }: Diagram, rects: ReadonlyMap<string, Rect>, area?: Rect): Point {
  const use = [...shown.values()]
    .flatMap(({ id, edges }) => (rects.has(id) ? edges : []))
    .find(({ target }) => target === card.id);
  const anchor = rects.get(use?.source ?? card.edges.find(({ target }) => rects.has(target))?.target ?? '');
  const occupied = [...rects.values()];
  if (!anchor) return findFreeSpot(card, area ? centreOf(area) : { x: 0, y: 0 }, occupied, area);
  const near = besides(anchor, use ? 'right' : 'left', card);
  return findFreeSpot(card, near, occupied, area && intersects(area, anchor) ? area : undefined);
}
