import type { EdgeKind } from './edges';
import type { Point } from './geometry';
import type { Line } from './lines';
import type { Route } from './routing/wire';

/** What a line's end says: that the field at its other end gets one or many, or that a type implements this one. */
export type Head = 'one' | 'many' | 'implements';

/** The dash pattern of each kind. A field's line is solid. */
export const DASHES: Readonly<Record<EdgeKind, string | undefined>> = {
  field: undefined,
  argument: '2 4',
  member: '6 4',
  implements: '6 4',
};

export const LINE_WIDTH = 1.3;
const ROUNDING = 5;

/** Each triangle of a head: how far back its tip is, its length, and half its width. */
const TRIANGLES: Readonly<Record<Head, readonly (readonly [number, number, number])[]>> = {
  one: [[0, 7, 3.5]],
  many: [
    [0, 6, 3.5],
    [7, 6, 3.5],
  ],
  implements: [[0, 10, 5]],
};

/** At its start and at its end. */
export function headsOf({ edge, inverse }: Pick<Line, 'edge' | 'inverse'>): [Head | undefined, Head] {
  return [
    inverse && (inverse.isMany ? 'many' : 'one'),
    edge.kind === 'implements' ? 'implements' : edge.isMany ? 'many' : 'one',
  ];
}

/** A path of absolute commands, with its corners rounded. */
export function routeToSvg(route: Route): string {
  const commands = route.map((point, index) => {
    const [before, after] = [route[index - 1], route[index + 1]];
    if (!before) return `M${print(point)}`;
    if (!after) return `L${print(point)}`;
    const radius = Math.min(ROUNDING, distance(before, point) / 2, distance(point, after) / 2);
    return `L${print(towards(point, before, radius))}Q${print(point)} ${print(towards(point, after, radius))}`;
  });
  return commands.join('');
}

/** One path for the arrowheads at both ends. */
export function headsToSvg(route: Route, [start, end]: readonly [Head | undefined, Head]): string {
  return (start ? headToSvg(start, route) : '') + headToSvg(end, route.toReversed());
}

function headToSvg(head: Head, [tip, next]: Route): string {
  if (!tip || !next) return '';
  const triangles = TRIANGLES[head].map(([back, length, half]) => {
    const { x, y } = towards(tip, next, back + length);
    const [dx, dy] = tip.y === next.y ? [0, half] : [half, 0];
    return `M${print(towards(tip, next, back))}L${print({ x: x - dx, y: y - dy })}L${print({ x: x + dx, y: y + dy })}Z`;
  });
  return triangles.join('');
}

function distance(a: Point, b: Point): number {
  return Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
}

function towards(from: Point, to: Point, by: number): Point {
  return { x: from.x + Math.sign(to.x - from.x) * by, y: from.y + Math.sign(to.y - from.y) * by };
}

function print({ x, y }: Point): string {
  return `${Math.round(x * 10) / 10},${Math.round(y * 10) / 10}`;
}
