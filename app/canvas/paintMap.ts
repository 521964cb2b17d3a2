import type { Card, EdgeKind } from '../../src/diagram/card';
import { DASHES, pathOf } from '../../src/diagram/edgePath';
import { HEADER_HEIGHT, intersects, type Rect } from '../../src/diagram/geometry';
import { type Colour, EDGE_COLOURS } from '../../src/diagram/palette';

export interface Scene {
  readonly cards: ReadonlyMap<string, Card>;
  readonly rects: ReadonlyMap<string, Rect>;
  readonly mounted: ReadonlySet<string>;
  readonly selected: ReadonlySet<string>;
  /** The cards that most deserve a label come first. */
  readonly ranked: readonly Card[];
}

export interface Frame {
  readonly area: Rect;
  readonly zoom: number;
  readonly colours: Readonly<Record<Colour, string>>;
}

/** Below this zoom a card's own title is too small to read. */
const LABEL_ZOOM = 0.5;
const LABEL_HEIGHT = 17;
const MAIN_TYPE_ROWS = 10;
const MOST_LABELS = 160;
/** An edge longer than this crosses the picture without telling anything, so it shows only for a selected card. */
const LONGEST_EDGE = 1400;

/** Paints, in the diagram's coordinates, the cards that are not mounted and every edge that has such a card at an end. */
export function paintCards(context: CanvasRenderingContext2D, scene: Scene, frame: Frame): void {
  if (scene.mounted.size === scene.rects.size) return;
  paintEdges(context, scene, frame);
  const { area, zoom, colours } = frame;
  for (const [id, rect] of scene.rects) {
    const card = scene.cards.get(id);
    if (!card || scene.mounted.has(id) || !intersects(area, rect)) continue;
    context.globalAlpha = 1;
    context.fillStyle = colours.surface;
    context.fillRect(rect.x, rect.y, rect.width, rect.height);
    context.fillStyle = colours[card.tone];
    context.globalAlpha = 0.16;
    context.fillRect(rect.x, rect.y, rect.width, rect.height);
    context.globalAlpha = 0.6;
    context.fillRect(rect.x, rect.y, rect.width, Math.min(rect.height, Math.max(HEADER_HEIGHT, 1.5 / zoom)));
  }
}

function paintEdges(
  context: CanvasRenderingContext2D,
  { cards, rects, mounted, selected }: Scene,
  { area, zoom, colours }: Frame,
): void {
  const paths = new Map<EdgeKind, Path2D>();
  for (const [id, source] of rects) {
    for (const edge of cards.get(id)?.edges ?? []) {
      const target = rects.get(edge.target);
      if (!target || (mounted.has(id) && mounted.has(edge.target))) continue;
      if (!intersects(area, source) && !intersects(area, target)) continue;
      const isLong = Math.hypot(target.x - source.x, target.y - source.y) > LONGEST_EDGE;
      if (isLong && !selected.has(id) && !selected.has(edge.target)) continue;
      const [from, first, second, to] = pathOf(edge, source, target).curve;
      const path = paths.get(edge.kind) ?? new Path2D();
      path.moveTo(from.x, from.y);
      path.bezierCurveTo(first.x, first.y, second.x, second.y, to.x, to.y);
      paths.set(edge.kind, path);
    }
  }
  context.lineWidth = Math.max(1, 0.6 / zoom);
  context.globalAlpha = zoom < LABEL_ZOOM ? 0.4 : 0.8;
  for (const [kind, path] of paths) {
    context.strokeStyle = colours[EDGE_COLOURS[kind]];
    context.setLineDash(zoom < LABEL_ZOOM ? [] : DASHES[kind]);
    context.stroke(path);
  }
}

/** Paints names at a legible size over cards that are too small to read, as many as fit without touching. */
export function paintLabels(
  context: CanvasRenderingContext2D,
  { rects, ranked }: Scene,
  { area, zoom, colours }: Frame,
): void {
  if (zoom >= LABEL_ZOOM) return;
  context.scale(1 / zoom, 1 / zoom);
  context.font = "600 11px 'Inter Variable', system-ui, sans-serif";
  context.textBaseline = 'middle';
  const taken: Rect[] = [];
  for (const card of ranked) {
    const rect = rects.get(card.id);
    if (!rect || !intersects(area, rect)) continue;
    const width = Math.max(card.id.length * 6.4 + 10, rect.width * zoom);
    // Only a main type is worth a label that is wider than its card.
    if (width > rect.width * zoom + 12 && !card.root && card.rows.length < MAIN_TYPE_ROWS) continue;
    const box = {
      x: (rect.x + rect.width / 2) * zoom - width / 2,
      y: rect.y * zoom - 6,
      width,
      height: LABEL_HEIGHT,
    };
    if (taken.some((other) => intersects(other, box))) continue;
    context.beginPath();
    context.roundRect(box.x, box.y, box.width, box.height, 4);
    context.fillStyle = colours.surface;
    context.fill();
    context.strokeStyle = context.fillStyle = colours[card.tone];
    context.stroke();
    context.textAlign = 'center';
    context.fillText(card.id, box.x + width / 2, box.y + LABEL_HEIGHT / 2 + 0.5, width - 6);
    // Far out, the labels keep their distance so that the map shows between them.
    const room = zoom < 0.15 ? 14 : 1;
    if (
      taken.push({
        x: box.x - room,
        y: box.y - room,
        width: width + 2 * room,
        height: LABEL_HEIGHT + 2 * room,
      }) === MOST_LABELS
    )
      break;
  }
}
