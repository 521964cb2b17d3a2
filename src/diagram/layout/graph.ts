import { rowOf } from '../../model/coordinates';
import type { Card, EdgeKind } from '../card';
import { HEADER_HEIGHT, rowMiddle, type Size } from '../geometry';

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
