import type { Card, Edge } from './card';
import { boundsOf, grow, type Position, type Rect } from './geometry';

/** A group of related cards that a layout has put together. */
export interface Region extends Rect {
  readonly name: string;
  readonly count: number;
}

/** What a picture of a whole diagram is told by. */
export interface Landmarks {
  /** The largest first. */
  readonly regions: readonly Region[];
  /** The lower a card's number, the more it deserves a label. */
  readonly ranks: ReadonlyMap<string, number>;
  /** Cards that so many refer to that their edges would cover the rest. */
  readonly hubs: ReadonlySet<string>;
}

export const REGION_PADDING = 50;
/** The least that a layout leaves between two regions. */
export const REGION_GAP = 60;
/** Room for a region's name, above its cards. */
export const REGION_TITLE = 70;

const HUB_USERS = 12;

export function findLandmarks(
  cards: ReadonlyMap<string, Card>,
  rects: ReadonlyMap<string, Rect & Position>,
): Landmarks {
  const members = new Map<string, Rect[]>();
  const users = new Map<string, number>();
  for (const [id, rect] of rects) {
    for (const target of new Set(cards.get(id)?.edges.map((edge) => edge.target)))
      users.set(target, (users.get(target) ?? 0) + 1);
    const { region } = rect;
    if (region === undefined) continue;
    const list = members.get(region) ?? [];
    list.push(rect);
    members.set(region, list);
  }
  const regions = [...members].flatMap(([name, list]) => {
    const bounds = boundsOf(list);
    const { x, y, width, height } = grow(bounds ?? { x: 0, y: 0, width: 0, height: 0 }, REGION_PADDING);
    return { name, count: list.length, x, y: y - REGION_TITLE, width, height: height + REGION_TITLE };
  });
  const weights = [...rects.keys()].map((id) => ({
    id,
    weight: (cards.get(id)?.weight ?? 0) * Math.log2(2 + (users.get(id) ?? 0)),
  }));
  return {
    regions: regions.sort((a, b) => b.count - a.count),
    ranks: new Map(weights.sort((a, b) => b.weight - a.weight).map(({ id }, rank) => [id, rank])),
    hubs: new Set([...users].flatMap(([id, count]) => (count >= HUB_USERS ? id : []))),
  };
}

/** An edge longer than this crosses a map without telling anything. */
export const LONGEST_EDGE = 1100;

/** Whether a map is the better for an edge. */
export function isTelling(hubs: ReadonlySet<string>, edge: Edge, source: Rect, target: Rect): boolean {
  return (
    !edge.isFolded &&
    !hubs.has(edge.target) &&
    Math.abs(target.x - source.x) + Math.abs(target.y - source.y) < LONGEST_EDGE
  );
}
