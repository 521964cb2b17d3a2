import type { Card, EdgeKind } from '../card';
import { edgesAmong } from '../diagram';
import { HEADER_HEIGHT, rowMiddle, type Size } from '../geometry';

/** What a layout needs to know, as plain data for a worker. */
export interface LayoutGraph {
  readonly nodes: readonly LayoutNode[];
  readonly links: readonly LayoutLink[];
}

export interface LayoutNode extends Size {
  readonly id: string;
  readonly isRoot: boolean;
}

export interface LayoutLink {
  readonly source: string;
  readonly target: string;
  readonly kind: EdgeKind;
  /** Where it leaves, from the top of its card. */
  readonly offset: number;
}

/** Up to here a layered layout reads best and is quick enough. */
export const MOST_LAYERED = 60;

export function toLayoutGraph(cards: ReadonlyMap<string, Card>): LayoutGraph {
  return {
    nodes: [...cards.values()].map(({ id, width, height, root }) => ({
      id,
      width,
      height,
      isRoot: root !== undefined,
    })),
    links: edgesAmong(cards)
      .filter(({ source, target }) => source !== target)
      .map(({ source, target, kind, row }) => ({
        source,
        target,
        kind,
        offset: row === undefined ? HEADER_HEIGHT / 2 : rowMiddle(row),
      })),
  };
}
