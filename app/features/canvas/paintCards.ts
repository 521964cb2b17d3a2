import type { Tone } from '../../../src/diagram/card';
import { HEADER_HEIGHT, intersects, type Rect } from '../../../src/diagram/geometry';
import { MAP_ZOOM } from '../../state/zoomLevels';
import type { Frame } from './MapLayer';
import { nearby } from './nearby';
import { paintLinks } from './paintLinks';
import type { Scene } from './scene';

/** Paints what lies under the mounted cards: regions, the links between them, and the other cards. */
export function paintCards(context: CanvasRenderingContext2D, scene: Scene, frame: Frame): void {
  const { area, zoom, colours } = frame;
  const regions = scene.regions.filter((region) => intersects(area, region));
  if (scene.mounted.size === scene.rects.size && regions.length === 0) return;
  context.fillStyle = colours.region;
  for (const { x, y, width, height } of regions) context.fillRect(x, y, width, height);
  if (scene.isMap) paintLinks(context, scene, frame);

  const groups = new Map<Tone, [lit: Rect[], dimmed: Rect[]]>();
  for (const {
    card: { id, tone },
    rect,
  } of nearby(scene, area)) {
    if (!intersects(area, rect) || scene.mounted.has(id)) continue;
    const group = groups.get(tone) ?? [[], []];
    group[scene.lit?.has(id) === false ? 1 : 0].push(rect);
    groups.set(tone, group);
  }
  // Plain opaque rectangles on whole pixels are what a browser without a GPU paints fastest.
  const { a: scale, e: left, f: top } = context.getTransform();
  context.resetTransform();
  const fill = (rects: readonly Rect[], colour: string, limit = Infinity): void => {
    context.fillStyle = colour;
    for (const { x, y, width, height } of rects) {
      context.fillRect(
        Math.round(left + x * scale),
        Math.round(top + y * scale),
        Math.ceil(width * scale),
        Math.ceil(Math.min(height, limit) * scale),
      );
    }
  };
  for (const [tone, [lit, dimmed]] of groups) {
    const tint = (share: number): string => mix(colours[tone], colours.surface, share);
    const isMap = zoom < MAP_ZOOM;
    fill(dimmed, isMap ? mix(colours[tone], colours.region, 0.1) : mix(colours.surface, colours.region, 0.5));
    fill(lit, isMap ? tint(scene.lit ? 0.9 : 0.3) : colours.surface);
    if (!isMap) fill(lit, tint(0.3), HEADER_HEIGHT);
  }
}

/** A share of one `#rrggbb` colour in another. */
function mix(colour: string, base: string, share: number): string {
  const channels = [1, 3, 5].map((at) =>
    Math.round(
      parseInt(colour.slice(at, at + 2), 16) * share + parseInt(base.slice(at, at + 2), 16) * (1 - share),
    ),
  );
  return `rgb(${channels.join()})`;
}
