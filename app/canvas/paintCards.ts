import { MAX_WIDTH, type Tone } from '../../src/diagram/card';
import { DASHES, pathOf } from '../../src/diagram/edgePath';
import { grow, HEADER_HEIGHT, intersects, type Rect } from '../../src/diagram/geometry';
import { LONGEST_EDGE } from '../../src/diagram/landmarks';
import { MOST_LAYERED } from '../../src/diagram/layout/graph';
import { EDGE_COLOURS } from '../../src/diagram/palette';
import type { Frame } from './MapLayer';
import { isDrawn, isLit, MAP_ZOOM, MOUNT_ZOOM, type Scene } from './scene';

/** Paints what lies under the mounted cards: regions, the other cards, and the edges that reach one of those. */
export function paintCards(context: CanvasRenderingContext2D, scene: Scene, frame: Frame): void {
  const { area, zoom, colours } = frame;
  const regions = zoom < MOUNT_ZOOM ? scene.regions.filter((region) => intersects(area, region)) : [];
  if (scene.mounted.size === scene.rects.size && regions.length === 0) return;
  context.fillStyle = colours.region;
  for (const { x, y, width, height } of regions) context.fillRect(x, y, width, height);
  paintEdges(context, scene, frame);

  const groups = new Map<Tone, [lit: Rect[], dimmed: Rect[]]>();
  for (const [id, rect] of scene.rects) {
    const tone = intersects(area, rect) && !scene.mounted.has(id) ? scene.cards.get(id)?.tone : undefined;
    if (!tone) continue;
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

function paintEdges(context: CanvasRenderingContext2D, scene: Scene, { area, zoom, colours }: Frame): void {
  const { cards, rects, mounted } = scene;
  const isMap = zoom < MAP_ZOOM;
  if (isMap && scene.selected.size !== 1) return;
  // One device pixel wide, a line is painted many times faster than any wider.
  context.lineWidth = 1 / zoom / devicePixelRatio;
  // In a large diagram, only a lit edge is long enough to come from further away.
  const reach = rects.size > MOST_LAYERED && !scene.rings ? grow(area, LONGEST_EDGE + MAX_WIDTH) : undefined;
  const mayBeLit = (id: string): boolean =>
    scene.selected.size === 1 && (scene.row === -1 ? (scene.lit?.has(id) ?? true) : scene.selected.has(id));
  for (const [id, source] of rects) {
    if (reach && !intersects(reach, source) && !mayBeLit(id)) continue;
    const isInView = intersects(area, source);
    for (const edge of cards.get(id)?.edges ?? []) {
      const lit = isLit(scene, edge);
      const target = lit || (!isMap && !scene.lit) ? rects.get(edge.target) : undefined;
      if (!target || (mounted.has(id) && mounted.has(edge.target))) continue;
      if (!(isInView || intersects(area, target)) || !isDrawn(scene, edge, source, target)) continue;
      const { from, curves } = pathOf(edge, source, target);
      context.globalAlpha = lit ? 0.6 : zoom < MOUNT_ZOOM ? 0.45 : 1;
      context.strokeStyle = colours[lit && edge.kind === 'field' ? 'object' : EDGE_COLOURS[edge.kind]];
      context.setLineDash(zoom < MOUNT_ZOOM || lit ? [] : DASHES[edge.kind]);
      context.beginPath();
      context.moveTo(from.x, from.y);
      for (const [a, b, to] of curves) context.bezierCurveTo(a.x, a.y, b.x, b.y, to.x, to.y);
      context.stroke();
    }
  }
  context.globalAlpha = 1;
}
