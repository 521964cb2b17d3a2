import type { Card } from './card';
import type { Edge } from './edges';
import { MOST_WITHOUT_REGIONS } from './regions';
import type { Focus } from './view';

type Cards = ReadonlyMap<string, Card>;

/** For each step of depth. More cannot be read on one screen, and are added when the user asks. */
const MOST_NEIGHBOURS = 20;
/** Up to this many cards fit a screen with some rows each. */
const MOST_UNCROWDED = 11;

/** What the user adds does not count, so that it folds no card up. */
export function isCrowded(cards: Cards, focus: Focus | undefined): boolean {
  return focus !== undefined && neighbourhood(cards, focus).size > MOST_UNCROWDED;
}

/** The centre and its nearest neighbours. */
export function neighbourhood(cards: Cards, { centre, depth, direction }: Focus): Set<string> {
  const near = new Set([centre]);
  let ring = [centre];
  for (let distance = 1; distance <= depth; distance++) {
    const isNew = (id: string): boolean => !near.has(id);
    const outward = direction === 'used-by' ? [] : usedBy(cards, ring).filter(isNew);
    const inward =
      direction === 'uses' ? [] : usersOf(cards, ring).filter((id) => isNew(id) && !outward.includes(id));
    const room = Math.min(MOST_WITHOUT_REGIONS, MOST_NEIGHBOURS * distance + 1) - near.size;
    const forUsers = Math.min(inward.length, Math.max(Math.floor(room * 0.4), room - outward.length));
    ring = [...outward.slice(0, room - forUsers), ...inward.slice(0, forUsers)];
    for (const id of ring) near.add(id);
  }
  return near;
}

/** The cards next to the centre, in the focus's direction. */
export function neighboursOf(
  cards: Cards,
  { centre, direction }: Pick<Focus, 'centre' | 'direction'>,
): string[] {
  const used = direction === 'used-by' ? [] : usedBy(cards, [centre]);
  return [...new Set([...used, ...(direction === 'uses' ? [] : usersOf(cards, [centre]))])];
}

/** Those of visible fields come first, then the weightiest, and scalars last. */
function usedBy(cards: Cards, ids: readonly string[]): string[] {
  const edges = ids.flatMap((id) => cards.get(id)?.edges ?? []);
  const rank = ({ kind, isFolded, target }: Edge): number => {
    const card = cards.get(target);
    if (card?.kind === 'scalar') return 3;
    return kind === 'implements' ? 2 : isFolded || kind === 'argument' ? 1 / (1 + (card?.weight ?? 0)) : 0;
  };
  const targets = edges.sort((a, b) => rank(a) - rank(b)).map(({ target }) => target);
  return [...new Set(targets)].filter((id) => cards.has(id));
}

/** The weightiest come first. */
function usersOf(cards: Cards, ids: readonly string[]): string[] {
  const used = new Set(ids);
  return [...cards.values()]
    .filter(({ edges }) => edges.some(({ target }) => used.has(target)))
    .sort((a, b) => b.weight - a.weight)
    .map(({ id }) => id);
}

/** How many steps each card is from the centre, whichever way the edges point. */
export function ringsAround(cards: Cards, centre: string): Map<string, number> {
  const rings = new Map<string, number>();
  for (let ring = [centre], distance = 0; ring.length > 0; distance++) {
    for (const id of ring) rings.set(id, distance);
    ring = [...usedBy(cards, ring), ...usersOf(cards, ring)].filter((id) => !rings.has(id));
  }
  return rings;
}
