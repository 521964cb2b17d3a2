import { intersects, type Rect } from './geometry';
import type { RegionLink } from './regionLinks';
import { OTHER_TYPES, scaleToCards, type Region } from './regions';
import { boxOf } from './routing/Grid';
import { repairRoutes } from './routing/routeWires';
import type { Route, Terminal } from './routing/wire';

/** Of the links between regions that do not face each other, one is drawn for so many regions. */
const REGIONS_PER_FAR_LINK = 4;
const MOST_FAR_LINKS = 2;
/** Each region's links up to this rank may be drawn. */
const STRONGEST = 3;

/** The strongest links of a map: a straight one between regions that face each other, and a few that lead further. */
export function routeMapLinks(
  regions: readonly Region[],
  links: ReadonlyMap<Region, readonly RegionLink[]>,
): Map<RegionLink, Route> {
  const strongest = new Map(
    [...links.values()]
      .flatMap((list) =>
        list.filter(({ from, to }) => ![from.name, to.name].includes(OTHER_TYPES)).slice(0, STRONGEST),
      )
      .map((link) => [[link.from.name, link.to.name].sort().join('\n'), link]),
  );
  const routes = new Map<RegionLink, Route>();
  const far: RegionLink[] = [];
  const hasRoom = (region: Region): boolean =>
    far.filter(({ from, to }) => from === region || to === region).length < MOST_FAR_LINKS;
  for (const link of [...strongest.values()].sort((a, b) => b.count - a.count)) {
    const bridge = bridgeOf(link, regions);
    if (bridge) routes.set(link, bridge);
    else if (far.length < regions.length / REGIONS_PER_FAR_LINK && hasRoom(link.from) && hasRoom(link.to))
      far.push(link);
  }
  return new Map([...routes, ...routeAround(regions, far)]);
}

function bridgeOf({ from, to }: RegionLink, regions: readonly Region[]): Route | undefined {
  const [left, right] = [Math.max(from.x, to.x), Math.min(from.x + from.width, to.x + to.width)];
  const [top, bottom] = [Math.max(from.y, to.y), Math.min(from.y + from.height, to.y + to.height)];
  if (left < right === top < bottom) return undefined;
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  const [start, end] =
    left < right
      ? [
          { x, y: bottom },
          { x, y: top },
        ]
      : [
          { x: right, y },
          { x: left, y },
        ];
  const [box] = boxOf([start, end]);
  return regions.some((other) => other !== from && other !== to && intersects(other, box))
    ? undefined
    : [start, end];
}

function routeAround(regions: readonly Region[], links: readonly RegionLink[]): [RegionLink, Route][] {
  const scale = scaleToCards(regions);
  const shrink = ({ x, y, width, height }: Rect): Rect => ({
    x: Math.round(x / scale),
    y: Math.round(y / scale),
    width: Math.round(width / scale),
    height: Math.round(height / scale),
  });
  // A region's links are spread along its sides, and keep off the middle, where a straight one may be.
  const terminalOf = (region: Region, link: RegionLink): Terminal => {
    const own = links.filter(({ from, to }) => from === region || to === region);
    const rect = shrink(region);
    return { rect, row: Math.round((rect.height * (own.indexOf(link) + 0.7)) / (own.length + 1)) };
  };
  const wires = links.map((link, index) => ({
    id: String(index),
    from: terminalOf(link.from, link),
    to: terminalOf(link.to, link),
  }));
  const routes = repairRoutes({ obstacles: regions.map(shrink), wires }, new Map());
  return links.map((link, index) => [
    link,
    (routes.get(String(index)) ?? []).map(({ x, y }) => ({ x: x * scale, y: y * scale })),
  ]);
}
