import { cardOf, rowOf } from '../model/coordinates';
import { type Diagram, rectsOf } from './diagram';
import { centreOf, type Point, type Positions, type Rect } from './geometry';

export type Heading = 'up' | 'down' | 'left' | 'right';

export const VECTORS: Readonly<Record<Heading, Point>> = {
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
};

/** Where an arrow key leads: up and down through a card's rows and on to the next card, right along a row's edge. */
export function stepFrom(
  diagram: Diagram,
  positions: Positions,
  from: string | undefined,
  heading: Heading,
): string | undefined {
  const card = diagram.cards.get(cardOf(from ?? ''));
  if (!card || from === undefined) {
    const cards = [...diagram.shown.values()];
    return (cards.find(({ root }) => root === 'query') ?? cards[0])?.id;
  }
  // Rows of one name are one stop, or the way would loop between them.
  const stops = [
    ...new Set([card.id, ...card.rows.flatMap(({ coordinate, inherits }) => (inherits ? [] : coordinate))]),
  ];
  const index = stops.indexOf(rowOf(from));
  const next = heading === 'up' ? stops[index - 1] : heading === 'down' ? stops[index + 1] : undefined;
  const target =
    heading === 'right' ? card.rows.find(({ coordinate }) => coordinate === rowOf(from))?.target : undefined;
  if (target !== undefined && target !== card.id && diagram.cards.has(target)) return target;
  return next ?? nearestCard(rectsOf(diagram, positions), card.id, heading);
}

export function nearestCard(
  rects: ReadonlyMap<string, Rect>,
  from: string,
  heading: Heading,
): string | undefined {
  const start = rects.get(from);
  if (!start) return undefined;
  const vector = VECTORS[heading];
  const anchor = (rect: Rect): Point => ({ x: centreOf(rect).x, y: rect.y });
  let best: string | undefined;
  let lowest = Infinity;
  for (const [id, rect] of rects) {
    const [dx, dy] = [anchor(rect).x - anchor(start).x, anchor(rect).y - anchor(start).y];
    const [ahead, aside] = [dx * vector.x + dy * vector.y, Math.abs(dx * vector.y + dy * vector.x)];
    // A card in the same column is not to the side, however its width differs.
    const cost = ahead > (vector.x === 0 ? 0 : start.width / 2) ? ahead + 2 * aside : Infinity;
    if (cost < lowest) [best, lowest] = [id, cost];
  }
  return best;
}
