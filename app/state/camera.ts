import { getViewportForBounds, type ReactFlowStoreApi, type Viewport } from '@xyflow/react';
import {
  boundsOf,
  centreOf,
  contains,
  grow,
  HEADER_HEIGHT,
  intersects,
  type Point,
  type Rect,
  rectAt,
  ROW_HEIGHT,
  rowMiddle,
  type Size,
} from '../../src/diagram/geometry';
import { USUAL_CANVAS } from '../../src/diagram/layout/graph';
import { findRegions, MOST_WITHOUT_REGIONS } from '../../src/diagram/regions';
import { hasOwnLayout, NO_FILTERS } from '../../src/diagram/view';
import { cardOf, rowOf } from '../../src/model/coordinates';
import { positionsIn, rectsIn } from '../../src/store/viewing';
import { useCanvas } from './canvas';
import { design } from './design';
import { focusCanvas } from './focus';
import { showPane } from './panes';
import { MOUNT_ZOOM, REGION_ZOOM, ROW_ZOOM } from './zoomLevels';

export const MIN_ZOOM = 0.005;
export const MAX_ZOOM = 2;
/** Below this, rows cannot be read comfortably. */
const READABLE_ZOOM = 0.7;
/** From this on a crowded focus has room for a label on each card, which is all that they have to say. */
const NAME_ZOOM = 0.3;
/** The toolbars cover this much at the top and bottom. */
const TOOLBAR_INSET = 64;
const SIDE_INSET = 8;
/** What a fitted picture leaves free at either side, where lines may run. */
const FIT_INSET = 28;
/** What a region's stubs reach beyond it, above and below together. */
const STUBS_HEIGHT = 24;
const FOCUS_BAR_HEIGHT = 40;

let flow: ReactFlowStoreApi | undefined;

export function attachCamera(api: ReactFlowStoreApi | undefined): void {
  flow = api;
}

function view(): Viewport & { width: number; height: number } {
  const { transform, width, height } = flow?.viewportStore.getState() ?? {
    transform: [0, 0, 1],
    width: 0,
    height: 0,
  };
  return { x: transform[0], y: transform[1], zoom: transform[2], width, height };
}

/** What the canvas shows, less a margin in screen pixels at the top and bottom. */
export function visibleArea(inset = 0): Rect {
  const { x, y, zoom, width, height } = view();
  return { x: -x / zoom, y: (inset - y) / zoom, width: width / zoom, height: (height - 2 * inset) / zoom };
}

export function pointAt(clientX: number, clientY: number): Point {
  const { x, y, zoom } = view();
  const origin = flow?.optionsStore.getState().domNode?.getBoundingClientRect();
  return { x: (clientX - (origin?.x ?? 0) - x) / zoom, y: (clientY - (origin?.y ?? 0) - y) / zoom };
}

/** Found by geometry, so it works for painted cards as for mounted ones. */
export function cardAt(point: Point): string | undefined {
  return [...rectsIn(design.getState())].findLast(([, rect]) => contains(rect, point))?.[0];
}

/** While a hand moves the canvas, its cards are a layer that is moved and not drawn again. At rest they are sharp. */
export function noteMove(event: unknown): void {
  if (event && useCanvas.getState().peek) useCanvas.setState({ peek: undefined });
  if (event) markMoving(view().zoom === useCanvas.getState().viewport?.zoom ? 'pan' : 'zoom');
}

function markMoving(move: 'pan' | 'zoom' | 'none'): void {
  const data = flow?.optionsStore.getState().domNode?.dataset;
  if (data && data.moving !== move) data.moving = move;
}

/** Records where the canvas has come to rest. */
export function settle(): void {
  markMoving('none');
  const { x, y, zoom, width } = view();
  // A layout can be done before the canvas has a size, and the design must then still be fitted.
  if (width === 0) return;
  useCanvas.setState({ viewport: { x, y, zoom } });
  design.setVisibleArea(visibleArea(TOOLBAR_INSET));
}

export function moveTo(viewport: Viewport): void {
  void flow?.optionsStore.getState().panZoom?.setViewport(viewport);
  settle();
}

function centreOn(point: Point, zoom: number): void {
  const { width, height } = view();
  moveTo({ x: Math.round(width / 2 - point.x * zoom), y: Math.round(height / 2 - point.y * zoom), zoom });
}

function topInset(): number {
  const { viewState } = design.getState().diagram;
  return TOOLBAR_INSET + (hasOwnLayout(viewState) || viewState.options !== NO_FILTERS ? FOCUS_BAR_HEIGHT : 0);
}

/** The room between the toolbars, for a layout to fill. */
export function roomForPicture(): Size {
  const { width, height } = view();
  const room = { width: width - 2 * FIT_INSET, height: height - topInset() - TOOLBAR_INSET };
  return Math.min(room.width, room.height) > TOOLBAR_INSET ? room : USUAL_CANVAS;
}

export function fit(): void {
  const state = design.getState();
  const { width, height } = view();
  const rects = [...rectsIn(state).values()];
  const bounds = boundsOf([...rects, ...findRegions(rects)]);
  if (!bounds) return centreOn({ x: 0, y: 0 }, 1);
  moveTo(
    getViewportForBounds(bounds, width, height, MIN_ZOOM, 1, {
      x: `${FIT_INSET}px`,
      top: `${topInset()}px`,
      bottom: `${TOOLBAR_INSET}px`,
    }),
  );
}

/** On a map, the region at a point. */
export function regionAt(point: Point): Rect | undefined {
  const regions = view().zoom < REGION_ZOOM ? findRegions(rectsIn(design.getState()).values()) : [];
  return regions.find((rect) => contains(rect, point));
}

export function enterRegion(region: Rect): void {
  const { width, height } = roomForPicture();
  const fitting = Math.min(1, width / region.width, (height - STUBS_HEIGHT) / region.height);
  centreOn(centreOf(region), Math.max(REGION_ZOOM, fitting));
}

/** Whether the diagram is a large one, seen from too far to read its rows. */
export function isSeenFromAfar(): boolean {
  return view().zoom < ROW_ZOOM && design.getState().diagram.shown.size > MOST_WITHOUT_REGIONS;
}

/** As `fit`, but a focus that would be too small to read is shown around its centre. */
export function showPicture(): void {
  fit();
  const { focus, isCrowded } = design.getState().diagram.viewState;
  const centre = rectOf(focus?.centre ?? '');
  if (!centre || view().zoom >= (isCrowded ? NAME_ZOOM : ROW_ZOOM)) return;
  centreReadably(centre, MOUNT_ZOOM);
  keepInView(focus?.expanded.at(-1) ?? '');
}

export function panTo(point: Point): void {
  centreOn(point, view().zoom);
}

export function zoomTo(zoom: number): void {
  centreOn(centreOf(visibleArea()), Math.min(MAX_ZOOM, Math.max(MIN_ZOOM, zoom)));
}

export function zoomBy(factor: number): void {
  zoomTo(view().zoom * factor);
}

/** A row, a card's header, or the line below its last row. */
function rectOf(
  coordinate: string,
  part: 'itself' | 'foot' = 'itself',
): { card: Rect; line: Rect } | undefined {
  const state = design.getState();
  const card = state.diagram.shown.get(cardOf(coordinate));
  const position = card && positionsIn(state).get(card.id);
  if (!card || !position) return undefined;
  const row =
    part === 'foot'
      ? (card.height - HEADER_HEIGHT) / ROW_HEIGHT
      : card.rows.findIndex((other) => other.coordinate === rowOf(coordinate));
  const top = row === -1 ? 0 : rowMiddle(row) - ROW_HEIGHT / 2;
  return {
    card: rectAt(position, card),
    line: { x: position.x, y: position.y + top, width: card.width, height: HEADER_HEIGHT },
  };
}

/** From a card's left side to the right edge of the view. */
export function roomFrom(card: string): number {
  const { x, width } = visibleArea();
  return x + width - (positionsIn(design.getState()).get(card)?.x ?? x);
}

/** Centres the whole card if it fits, and else shows the start of the line. */
function centreReadably({ card, line }: { card: Rect; line: Rect }, zoom: number): void {
  const room = (view().height - 2 * TOOLBAR_INSET) / zoom;
  const y = card.height < room ? centreOf(card).y : Math.max(centreOf(line).y, card.y + room / 2);
  const across = Math.min(card.width, (view().width - 2 * SIDE_INSET) / zoom);
  centreOn({ x: card.x + across / 2, y }, zoom);
}

/** Brings a card or row into view at a size that can be read, moving no more than that takes. */
export function reveal(coordinate: string, part?: 'itself' | 'foot'): void {
  const rects = rectOf(coordinate, part);
  const { x, y, zoom, width } = view();
  if (!rects || zoom >= READABLE_ZOOM) return keepInView(coordinate, part);
  if (zoom < MOUNT_ZOOM || !contains(visibleArea(), rects.line)) {
    const fitting = (width - 2 * SIDE_INSET) / rects.card.width;
    return centreReadably(rects, Math.max(READABLE_ZOOM, Math.min(1, fitting)));
  }
  // What could nearly be read stays where it is, which may be under the pointer.
  const [fixed, by] = [centreOf(rects.line), READABLE_ZOOM - zoom];
  moveTo({ x: x - fixed.x * by, y: y - fixed.y * by, zoom: READABLE_ZOOM });
  keepInView(coordinate, part);
}

/** As `reveal`, at the present zoom. */
export function keepInView(coordinate: string, part?: 'itself' | 'foot'): void {
  const rects = rectOf(coordinate, part);
  if (!rects) return;
  const { x, y, zoom } = view();
  const area = visibleArea(TOOLBAR_INSET);
  if (!intersects(grow(area, 200), rects.line)) return centreReadably(rects, zoom);
  const line = grow(rects.line, SIDE_INSET);
  const overhang = (from: number, size: number, start: number, room: number): number =>
    Math.min(from - start, Math.max(0, from + size - start - room));
  const [dx, dy] = [
    overhang(line.x, line.width, area.x, area.width),
    overhang(line.y, line.height, area.y, area.height),
  ];
  if (dx !== 0 || dy !== 0) moveTo({ x: x - dx * zoom, y: y - dy * zoom, zoom });
}

/** As much of a card as there is room for, its header before all. */
export function keepCardInView(id: string): void {
  keepInView(id, 'foot');
  keepInView(id);
}

/** Pans to a card or row that is out of sight, and keeps the zoom. */
export function revealIfHidden(coordinate: string): void {
  const rects = rectOf(coordinate);
  if (rects && !intersects(visibleArea(), rects.line)) centreReadably(rects, view().zoom);
}

export function jumpTo(coordinate: string): void {
  showPane('canvas');
  design.select([coordinate], 'other');
  // A card that the view had hidden gets its place first.
  queueMicrotask(() => reveal(coordinate));
  focusCanvas();
}
