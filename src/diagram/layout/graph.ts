import { rowOf } from '../../model/coordinates';
import type { Card, EdgeKind } from '../card';
import { boundsOf, HEADER_HEIGHT, type Positions, rectAt, rowMiddle, type Size } from '../geometry';

/** What a layout needs to know, as plain data for a worker. */
export interface LayoutGraph {
  readonly nodes: readonly LayoutNode[];
  readonly links: readonly LayoutLink[];
}

export interface LayoutNode extends Size {
  readonly id: string;
  readonly isRoot: boolean;
  readonly weight: number;
}

export interface LayoutLink {
  readonly source: string;
  readonly target: string;
  readonly kind: EdgeKind;
  /** The coordinate of the row that it leaves. */
  readonly row: string;
  /** Where it leaves, from the top of its card. */
  readonly offset: number;
}

/** Up to here a layered layout reads best and is quick enough. */
export const MOST_LAYERED = 60;

export function toLayoutGraph(cards: ReadonlyMap<string, Card>): LayoutGraph {
  return {
    nodes: [...cards.values()].map(({ id, width, height, weight, root }) => ({
      id,
      width,
      height,
      weight,
      isRoot: root !== undefined,
    })),
    links: [...cards.values()]
      .flatMap(({ edges }) => edges)
      .filter(({ source, target }) => source !== target && cards.has(target))
      .map(({ source, target, kind, row, coordinate }) => ({
        source,
        target,
        kind,
        row: rowOf(coordinate),
        offset: row === undefined ? HEADER_HEIGHT / 2 : rowMiddle(row),
      })),
  };
}

/** The room on a canvas of a usual window. */
const SCREEN: Size = { width: 1000, height: 800 };

/** The zoom at which all of a layout is in view, by which layouts are compared. */
export function fittedZoom({ nodes }: LayoutGraph, positions: Positions): number {
  const bounds = boundsOf(nodes.map((node) => rectAt(positions.get(node.id) ?? { x: 0, y: 0 }, node)));
  return bounds ? Math.min(1, SCREEN.width / bounds.width, SCREEN.height / bounds.height) : 1;
}
