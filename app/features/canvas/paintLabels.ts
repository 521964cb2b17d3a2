import { contains, grow, intersects, type Point, type Rect } from '../../../src/diagram/geometry';
import { fitRegionName, labelSize, longest, wrapName } from '../../../src/diagram/labels';
import { type Region, REGION_GAP, REGION_TITLE } from '../../../src/diagram/regions';
import { MAP_ZOOM, MOUNT_ZOOM, REGION_ZOOM, ROW_ZOOM } from '../../state/zoomLevels';
import type { Frame } from './MapLayer';
import { nearby } from './nearby';
import type { Scene } from './scene';

const FONT = "'Inter Variable', system-ui, sans-serif";
/** Of a card's label, in pixels. */
const [SIZE, MAIN_SIZE] = [10, 13];
/** The width of a letter, as a share of its size. */
const LETTER = 0.55;
const MAIN_SHARE = 0.2;
/** A region of fewer cards has a smaller name. */
const LARGE_REGION = 12;
const SMALL_REGION = 56;
const MOST_LABELS = 220;
/** Only a card of this weight is worth a label that is wider than itself. */
const MAIN_WEIGHT = 8;

/** The regions' names as they were last painted, in the diagram's coordinates times `zoom`. */
let painted: { zoom: number; names: { region: Region; box: Rect }[] } = { zoom: 1, names: [] };

export function regionNamedAt({ x, y }: Point): Region | undefined {
  const { zoom, names } = painted;
  return names.find(({ box }) => contains(box, { x: x * zoom, y: y * zoom }))?.region;
}

/**
 * Paints names at a legible size over what is too small to read: the regions' first, then those of as many
 * cards as fit without touching. It works in screen pixels.
 */
export function paintLabels(context: CanvasRenderingContext2D, scene: Scene, frame: Frame): boolean {
  const { area, zoom, colours } = frame;
  painted = { zoom, names: [] };
  if (zoom >= (scene.regions.length === 0 && scene.mounted.size === scene.rects.size ? ROW_ZOOM : MOUNT_ZOOM))
    return false;
  context.scale(1 / zoom, 1 / zoom);
  context.textBaseline = 'middle';
  context.textAlign = 'center';
  const taken: Rect[] = [];
  let fontSize = 0;
  const put = (lines: readonly string[], box: Rect, size: number, colour: string): boolean => {
    if (taken.some((other) => intersects(other, box))) return false;
    taken.push(grow(box, 1));
    context.fillStyle = colours.surface;
    context.fillRect(box.x, box.y, box.width, box.height);
    context.fillStyle = colour;
    if (size !== fontSize) context.font = `${size > SIZE ? 650 : 500} ${(fontSize = size)}px ${FONT}`;
    lines.forEach((line, index) =>
      context.fillText(
        line,
        box.x + box.width / 2,
        box.y + (box.height * (index + 0.5)) / lines.length + 0.5,
        box.width - 4,
      ),
    );
    return true;
  };
  const inView = nearby(scene, area).filter(({ rect }) => intersects(area, rect));
  // Among many names, those of the main subjects stand out.
  const main = new Set(
    scene.isMap ? [] : inView.slice(0, inView.length * MAIN_SHARE).map(({ card }) => card.id),
  );
  const labelCard = (id: string, isWanted: boolean): void => {
    const [card, rect] = [scene.cards.get(id), scene.rects.get(id)];
    if (!card || !rect || !intersects(area, rect) || (zoom >= ROW_ZOOM && scene.mounted.has(id))) return;
    // On a map, its region's name says the same.
    if (scene.isMap && !scene.selected.has(id) && rect.region?.split(' · ').includes(id)) return;
    const [room, depth] = [rect.width * zoom, rect.height * zoom];
    const size = main.has(id) ? MAIN_SIZE : SIZE;
    const [letter, line] = [size * LETTER, size + 1];
    const wrapped = wrapName(id, Math.floor((room + 10) / letter));
    const fits = wrapped.length * line <= depth + 6 && longest(wrapped) * letter <= room + 14;
    if (!fits && !isWanted && scene.regions.length > 0) return;
    const lines = fits ? wrapped : wrapName(id, 18);
    const width = Math.max(longest(lines) * letter + 4, room);
    const centred = (rect.x + rect.width / 2) * zoom - width / 2;
    // A card that is in view has all its name there.
    const x = contains(area, rect)
      ? Math.max(area.x * zoom, Math.min(centred, (area.x + area.width) * zoom - width))
      : centred;
    // A selected card is mounted, and would cover its label.
    const y = rect.y * zoom + (scene.selected.has(id) ? -line * lines.length - 2 : 1.5);
    put(
      lines,
      { x, y, width, height: line * lines.length + 1 },
      size,
      colours[scene.lit?.has(id) === false ? 'muted' : card.tone],
    );
  };

  for (const id of scene.lit ? scene.selected : []) labelCard(id, true);
  for (const region of scene.regions) {
    if (!intersects(area, region)) continue;
    // A small region has space around it, which its name may take if that is free.
    [SMALL_REGION, 0].some((least) => {
      const { lines, size } = fitRegionName(
        region.name,
        {
          width: Math.max(least, (region.width + REGION_GAP) * zoom - 2),
          height: zoom < MAP_ZOOM ? Math.max(least / 2, region.height * zoom + 6) : 0,
        },
        region.count < LARGE_REGION ? 11 : undefined,
      );
      const box = regionBox(region, lines, size, frame);
      const isPut = put(lines, box, size, colours.text);
      if (isPut) painted.names.push({ region, box });
      return isPut;
    });
  }
  for (const { id, weight } of inView.map(({ card }) => card)) {
    if (taken.length >= MOST_LABELS) break;
    const isMain = weight >= MAIN_WEIGHT;
    if (scene.lit?.has(id) === false) {
      if (zoom >= MAP_ZOOM) labelCard(id, false);
    } else if (scene.lit ?? (zoom >= MAP_ZOOM / 2 || scene.regions.length === 0))
      labelCard(
        id,
        isMain && (zoom >= MAP_ZOOM || scene.lit !== undefined || taken.length < scene.regions.length),
      );
  }
  return true;
}

/** In the middle of a region on the map. Closer in, at its top, and kept in sight while any of it is. */
function regionBox(region: Region, lines: readonly string[], size: number, { area, zoom }: Frame): Rect {
  const { width, height } = labelSize(lines, size);
  if (zoom < MAP_ZOOM)
    return {
      x: (region.x + region.width / 2) * zoom - width / 2,
      y: (region.y + region.height / 2) * zoom - height / 2,
      width,
      height,
    };
  const x = Math.min(Math.max(region.x, area.x + 8 / zoom) * zoom, (region.x + region.width) * zoom - width);
  return {
    x,
    y: Math.max(
      (region.y + (zoom < REGION_ZOOM ? 0 : REGION_TITLE)) * zoom - 4,
      Math.min(area.y * zoom + 60, (region.y + region.height) * zoom - height),
    ),
    width,
    height,
  };
}
