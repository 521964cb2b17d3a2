export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Point, Size {}

/** A card's top left corner. It is in the region that a layout put it in until the user moves it. */
export interface Position extends Point {
  readonly region?: string | undefined;
}

/** By coordinate. */
export type Positions = ReadonlyMap<string, Position>;

// Cards are sized from these and never measured, so the styles take their values from here.
export const HEADER_HEIGHT = 34;
export const ROW_HEIGHT = 24;
export const CARD_PADDING = 10;
export const CARD_FOOT = 4;
/** The advance of the bundled monospaced font at 12 px. */
export const CHARACTER_WIDTH = 7.2;

/** From the top of its card. */
export function rowMiddle(index: number): number {
  return HEADER_HEIGHT + (index + 0.5) * ROW_HEIGHT;
}

export function intersects(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function contains(outer: Rect, inner: Point & Partial<Size>): boolean {
  const [right, bottom] = [inner.x + (inner.width ?? 0), inner.y + (inner.height ?? 0)];
  return (
    inner.x >= outer.x &&
    inner.y >= outer.y &&
    right <= outer.x + outer.width &&
    bottom <= outer.y + outer.height
  );
}

export function grow({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

export function centreOf({ x, y, width, height }: Rect): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function rectAt({ x, y, region }: Position, { width, height }: Size): Rect & Position {
  return { x, y, width, height, region };
}

export function boundsOf(rects: Iterable<Rect>): Rect | undefined {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of rects) {
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x + width), Math.max(bottom, y + height)];
  }
  return left === Infinity ? undefined : { x: left, y: top, width: right - left, height: bottom - top };
}
