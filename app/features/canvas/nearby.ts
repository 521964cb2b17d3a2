import type { Card } from '../../../src/diagram/card';
import { contains, grow, intersects, type Rect } from '../../../src/diagram/geometry';
import type { Scene } from './scene';

type Nearby = readonly { readonly card: Card; readonly rect: Rect }[];

const known = new WeakMap<Scene, { area: Rect; cards: Nearby }>();

/**
 * The cards around the viewport, those that most deserve a label first. They are gathered with a margin, so that most
 * frames of a pan need not go through the whole diagram.
 */
export function nearby(scene: Scene, visible: Rect): Nearby {
  let found = known.get(scene);
  if (!found || !contains(found.area, visible) || found.area.width > visible.width * 3) {
    const area = grow(visible, visible.width / 2);
    known.set(scene, (found = { area, cards: cardsIn(scene, area) }));
  }
  return found.cards;
}

function cardsIn({ cards, rects, ranks }: Scene, area: Rect): Nearby {
  const near: { card: Card; rect: Rect; rank: number }[] = [];
  rects.forEach((rect, id) => {
    const card = intersects(area, rect) && cards.get(id);
    if (card) near.push({ card, rect, rank: ranks.get(id) ?? ranks.size });
  });
  return near.sort((a, b) => a.rank - b.rank);
}
