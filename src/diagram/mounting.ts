import type { Card } from './card';
import { intersects, type Position, type Rect } from './geometry';

// Past either of these the DOM is slow, and the cards on one screen are too small to read.
const MOST_CARDS = 200;
const MOST_ROWS = 1400;
/** A diagram of no more cards than this is mounted whole, wherever the viewport is. */
const FEW_CARDS = 60;

/** The cards that get DOM elements. The rest are painted. `pinned` ones are mounted regardless, and `region` is the one that the user has entered. */
export function chooseMounted(
  cards: ReadonlyMap<string, Card>,
  rects: ReadonlyMap<string, Rect & Position>,
  area: Rect | undefined,
  isReadable: boolean,
  pinned: readonly string[],
  region?: string,
): Set<string> {
  const isAffordable = (ids: readonly string[]): boolean =>
    ids.length <= MOST_CARDS &&
    ids.reduce((sum, id) => sum + (cards.get(id)?.rows.length ?? 0), 0) <= MOST_ROWS;
  if (rects.size <= FEW_CARDS && isAffordable([...rects.keys()])) return new Set(rects.keys());
  const near: string[] = [];
  // In a large diagram, cards too small to read are painted with their names instead.
  const isAll = isReadable || rects.size <= MOST_CARDS;
  for (const [id, rect] of rects)
    if (area && (isAll || (region !== undefined && rect.region === region)) && intersects(area, rect))
      near.push(id);
  // Close up, a few very long cards must still be usable.
  const shown = isAffordable(near) || near.length <= FEW_CARDS / 2 ? near : [];
  return new Set([...shown, ...pinned.filter((id) => rects.has(id)).slice(-MOST_CARDS)]);
}
