import { HEADER_HEIGHT, type Point, type Rect, rowMiddle } from '../geometry';

/** One end of a wire. Without a `row` it may meet its box at the header's sides, the top or the bottom. */
export interface Terminal {
  readonly rect: Rect;
  /** From the top of the box. */
  readonly row?: number | undefined;
  /** Wires whose same ends have one net may share a track. */
  readonly net?: string | undefined;
}

/** All that routing needs to know of a line, as plain data for a worker. */
export interface Wire {
  readonly id: string;
  readonly from: Terminal;
  readonly to: Terminal;
}

/** Boxes, and the wires to lead around them. */
export interface Wiring {
  readonly obstacles: readonly Rect[];
  readonly wires: readonly Wire[];
  /** Routes stay inside it, since there may be other boxes beyond. */
  readonly bounds?: Rect;
}

/** From the border of one box to that of the other, with a point at each right angle. */
export type Route = readonly Point[];

/** By the id of the wire. One whose box is wholly covered has none. */
export type Routes = ReadonlyMap<string, Route>;

/** The distance between two tracks. A layout puts cards on multiples of it. */
export const TRACK = 8;
/** A line runs straight this far from a card, which is room for its arrowheads. */
export const STUB = 16;
/** Horizontal tracks lie this far from a multiple of `TRACK`, as the middles of rows then do. */
export const TRACK_OFFSET = rowMiddle(0) % TRACK;

const HEADER_PORTS = [TRACK_OFFSET + TRACK, TRACK_OFFSET + 2 * TRACK];

/** The heights at which a wire may meet the sides of its box, the best first. */
export function sideLevelsOf({ rect, row }: Terminal): number[] {
  const offsets = row !== undefined ? [row] : rect.height < HEADER_HEIGHT ? [rect.height / 2] : HEADER_PORTS;
  return offsets.map((offset) => rect.y + offset);
}

export function segmentsOf(route: Route): [Point, Point][] {
  return route.slice(1).map((point, index) => [route[index] ?? point, point]);
}
