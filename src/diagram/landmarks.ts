import type { Card } from './card';
import type { Position, Rect } from './geometry';
import type { Line } from './lines';
import { findRegionLinks, type RegionLink } from './regionLinks';
import { findRegions, type Region } from './regions';

/** What a picture of a whole diagram is told by. */
export interface Landmarks {
  /** The largest first. */
  readonly regions: readonly Region[];
  /** For each region, its neighbours, the closest related first. */
  readonly regionLinks: ReadonlyMap<Region, readonly RegionLink[]>;
  /** The lower a card's number, the more it deserves a label. */
  readonly ranks: ReadonlyMap<string, number>;
}

export function findLandmarks(
  cards: ReadonlyMap<string, Card>,
  rects: ReadonlyMap<string, Rect & Position>,
  lines: readonly Line[],
): Landmarks {
  const relations = new Map<string, number>();
  for (const { edge, inverse } of lines)
    for (const id of inverse ? [edge.source, edge.target] : [edge.target])
      relations.set(id, (relations.get(id) ?? 0) + 1);
  const weights = Array.from(rects.keys(), (id) => ({
    id,
    weight: Math.sqrt(cards.get(id)?.weight ?? 0) * Math.log2(2 + (relations.get(id) ?? 0)),
  }));
  const regions = findRegions(rects.values());
  // The roots' lines are seldom drawn, but they are what joins their region to the others.
  const edges = lines.flatMap(({ edge, isOnDemand }) =>
    !isOnDemand || cards.get(edge.source)?.root ? edge : [],
  );
  return {
    regions,
    regionLinks: findRegionLinks(regions, edges, (id) => rects.get(id)?.region),
    ranks: new Map(weights.sort((a, b) => b.weight - a.weight).map(({ id }, rank) => [id, rank])),
  };
}
