import { centreOf, type Rect } from './geometry';
import { countBetween, type Region } from './regions';

/** So many lines join two regions of a map. */
export interface RegionLink {
  readonly from: Region;
  readonly to: Region;
  readonly count: number;
}

/** A signpost on the border of the region `from`, which leads to a neighbour. */
export interface Stub extends RegionLink, Rect {
  readonly label: string;
  readonly fontSize: number;
}

/** In steps, so that a stub is about as large on the screen at any zoom and seldom changes. */
export function stubFontAt(zoom: number): number {
  return zoom < 0.36 ? 34 : zoom < 0.56 ? 24 : 16;
}

const STUB_GAP = 16;
const MOST_STUBS = 8;
const MOST_LETTERS = 18;
const ARROWS = '→↘↓↙←↖↑↗';

/** For each region, its neighbours, the closest related first. */
export function findRegionLinks(
  regions: readonly Region[],
  links: Iterable<{ readonly source: string; readonly target: string }>,
  regionNameOf: (card: string) => string | undefined,
): Map<Region, RegionLink[]> {
  const byName = new Map(regions.map((region) => [region.name, region]));
  const counts = countBetween(links, (card) => byName.get(regionNameOf(card) ?? ''));
  return new Map(
    Array.from(counts, ([from, others]) => [from, others.map(([to, count]) => ({ from, to, count }))]),
  );
}

/** Along a region's top for the neighbours above its middle, and along its foot for the others, as many as there is room for. */
export function stubsOf(links: readonly RegionLink[], fontSize = stubFontAt(0)): Stub[] {
  const height = 1.75 * fontSize;
  const [top, foot]: [Stub[], Stub[]] = [[], []];
  for (const link of links.slice(0, MOST_STUBS)) {
    const { from, to, count } = link;
    const [dx, dy] = [centreOf(to).x - centreOf(from).x, centreOf(to).y - centreOf(from).y];
    const [name = ''] = to.name.split(' · ');
    const arrow = ARROWS[(Math.round(Math.atan2(dy, dx) / (Math.PI / 4)) + 8) % 8] ?? '';
    const label = `${arrow} ${name.length > MOST_LETTERS ? `${name.slice(0, MOST_LETTERS - 1)}…` : name} · ${count}`;
    const width = Math.round(label.length * fontSize * 0.58 + 28);
    const row = (dy < 0 ? [top, foot] : [foot, top]).find(
      (stubs) => widthOf(stubs) + STUB_GAP + width <= from.width,
    );
    const y = (row === top ? from.y : from.y + from.height) - height / 2;
    row?.push({ ...link, label, fontSize, x: 0, y, width, height });
  }
  // They keep clear of the region's name at its top left, and of the minimap at its lower right.
  return [top, foot].flatMap((stubs) =>
    stubs
      .sort((a, b) => a.to.x - b.to.x)
      .map((stub, index) => ({
        ...stub,
        x:
          stub.from.x +
          (stubs === top ? stub.from.width - widthOf(stubs) : STUB_GAP) +
          widthOf(stubs.slice(0, index)),
      })),
  );
}

function widthOf(stubs: readonly Stub[]): number {
  return stubs.reduce((sum, { width }) => sum + width + STUB_GAP, 0);
}
