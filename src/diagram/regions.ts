import { addTo } from '../lib/addTo';
import { boundsOf, grow, type Position, type Rect, type Size } from './geometry';

/** A group of related cards that a layout has put together. */
export interface Region extends Rect {
  readonly name: string;
  readonly count: number;
}

/** Up to so many cards are one picture. More are a map of regions. */
export const MOST_WITHOUT_REGIONS = 60;

/** The name of the region for cards that belong with no others. */
export const OTHER_TYPES = 'Other types';

export const REGION_PADDING = 72;
/** The least that a layout leaves between two regions. */
export const REGION_GAP = 80;
/** Room for a region's name, above its cards. */
export const REGION_TITLE = 48;

/** The largest first. */
export function findRegions(rects: Iterable<Rect & Position>): Region[] {
  const members = new Map<string, Rect[]>();
  for (const rect of rects) {
    const { region } = rect;
    if (region !== undefined) addTo(members, region, rect);
  }
  return Array.from(members, ([name, list]) => {
    const { x, y, width, height } = grow(
      boundsOf(list) ?? { x: 0, y: 0, width: 0, height: 0 },
      REGION_PADDING,
    );
    return { name, count: list.length, x, y: y - REGION_TITLE, width, height: height + REGION_TITLE };
  }).sort((a, b) => b.count - a.count);
}

/** How much wider regions are than a card, which is the size that the costs of layout and routing are made for. */
export function scaleToCards(regions: readonly Size[]): number {
  return regions.reduce((sum, { width }) => sum + width, 0) / regions.length / 300;
}

/** For each group of cards, how many links it has with each other group. The most come first. */
export function countBetween<Group>(
  links: Iterable<{ readonly source: string; readonly target: string }>,
  groupOf: (card: string) => Group | undefined,
): Map<Group, [other: Group, count: number][]> {
  const counts = new Map<Group, Map<Group, number>>();
  const add = (group: Group, other: Group): void => {
    const own = counts.get(group) ?? new Map<Group, number>();
    counts.set(group, own.set(other, (own.get(other) ?? 0) + 1));
  };
  for (const { source, target } of links) {
    const [a, b] = [groupOf(source), groupOf(target)];
    if (a === undefined || b === undefined || a === b) continue;
    add(a, b);
    add(b, a);
  }
  return new Map(Array.from(counts, ([group, others]) => [group, [...others].sort((a, b) => b[1] - a[1])]));
}
