import { addTo } from '../lib/addTo';
import { boundsOf, grow, intersects, type Position, type Rect } from './geometry';
import type { Line } from './lines';
import type { Wiring } from './routing/wire';
import { endsOnCards, toWire } from './wiring';

type Rects = ReadonlyMap<string, Rect & Position>;

/** Cards that no layout has put in regions have all their lines drawn, up to so many. */
const MOST_IN_ONE_AREA = 100;
/** On a map, a longer line tells nothing: its two ends are never seen together. */
const LONGEST_LINE = 2400;
/** More lines than these are a crowd. */
const [MOST_LINES, MOST_LINES_IN_REGION] = [400, 150];
const HUB_USERS = 12;
const TILE = 3000;
/** How far a line may stray from the cards of its area. */
const REACH = 110;

/**
 * The lines that are drawn without being asked for, in the groups in which they are routed. One picture is one area.
 * On a map each region is one, and a line between two regions is in none.
 */
export function linesByArea(
  lines: readonly Line[],
  rects: Rects,
  isMap = hasAreas(rects),
): Map<string, Line[]> {
  const areas = new Map<string, Line[]>();
  for (const line of lines) {
    const [source, target] = [rects.get(line.edge.source), rects.get(line.edge.target)];
    if (line.isOnDemand || !source || !target) continue;
    const area = isMap ? areaOf(source, target) : '';
    if (area !== undefined) addTo(areas, area, line);
  }
  const most = isMap ? MOST_LINES_IN_REGION : MOST_LINES;
  return new Map(Array.from(areas, ([area, list]) => [area, list.length > most ? thinned(list) : list]));
}

/** In a crowd, the lines of folded rows and those to a hub would cover the rest. */
function thinned(lines: Line[]): Line[] {
  const users = new Map<string, number>();
  for (const { edge } of lines) users.set(edge.target, (users.get(edge.target) ?? 0) + 1);
  return lines.filter(({ edge }) => !edge.isFolded && (users.get(edge.target) ?? 0) < HUB_USERS);
}

export function hasAreas(rects: Rects): boolean {
  return rects.size > MOST_IN_ONE_AREA || [...rects.values()].some(({ region }) => region !== undefined);
}

/** A card that the user has moved or added is in no region, and its lines go with their other end. */
export function areaOf(source: Rect & Position, target: Rect & Position): string | undefined {
  const isApart =
    source.region !== undefined && target.region !== undefined && source.region !== target.region;
  if (isApart || Math.abs(target.x - source.x) + Math.abs(target.y - source.y) > LONGEST_LINE)
    return undefined;
  return source.region ?? target.region ?? `${Math.floor(source.x / TILE)} ${Math.floor(source.y / TILE)}`;
}

/** With only the cards that are in the way of these lines. */
export function wiringOf(lines: readonly Line[], rects: ReadonlyMap<string, Rect>): Wiring {
  const wires = lines.flatMap((line) => {
    const [source, target] = [rects.get(line.edge.source), rects.get(line.edge.target)];
    return source && target ? toWire(line.id, endsOnCards(line), source, target) : [];
  });
  const all = [...rects.values()];
  const ends = boundsOf(wires.flatMap(({ from, to }) => [from.rect, to.rect]));
  if (!ends || rects.size <= MOST_IN_ONE_AREA) return { obstacles: all, wires };
  const bounds = grow(ends, REACH);
  return { obstacles: all.filter((rect) => intersects(rect, bounds)), wires, bounds };
}
