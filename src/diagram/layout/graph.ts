import { rowOf } from '../../model/coordinates';
import type { Diagram } from '../diagram';
import type { EdgeKind } from '../edges';
import { boundsOf, type Positions, type Rect, rectAt, type Size } from '../geometry';
import { linesAmong } from '../lines';
import type { Focus, Level } from '../view';
import { type Ends, endsOnCards } from '../wiring';

/** What a layout needs to know, as plain data for a worker. */
export interface LayoutGraph {
  readonly nodes: readonly LayoutNode[];
  readonly links: readonly LayoutLink[];
  /** The room that the picture is to fill. */
  readonly canvas: Size;
  readonly level: Level;
  readonly focus?: Focus | undefined;
}

export interface LayoutNode extends Size {
  readonly id: string;
  readonly isRoot: boolean;
  readonly weight: number;
}

export interface LayoutLink extends Ends {
  readonly id: string;
  readonly source: string;
  readonly target: string;
  readonly kind: EdgeKind;
  /** The coordinate of the row that it leaves. */
  readonly row: string;
  readonly isTwoWay: boolean;
  /** Its line is seldom drawn, so it only pulls its cards a little closer. */
  readonly isOnDemand: boolean;
}

/** The canvas of a usual window, for pictures that have none. */
export const USUAL_CANVAS: Size = { width: 880, height: 720 };

export function toLayoutGraph(
  { shown, viewState }: Pick<Diagram, 'shown' | 'viewState'>,
  canvas = USUAL_CANVAS,
): LayoutGraph {
  return {
    nodes: Array.from(shown.values(), ({ id, width, height, weight, root }) => ({
      id,
      width,
      height,
      weight,
      isRoot: root !== undefined,
    })),
    links: linesAmong(shown, viewState).map((line) => ({
      ...endsOnCards(line),
      id: line.id,
      source: line.edge.source,
      target: line.edge.target,
      kind: line.edge.kind,
      row: rowOf(line.edge.coordinate),
      isTwoWay: line.inverse !== undefined,
      isOnDemand: line.isOnDemand,
    })),
    canvas,
    level: viewState.level,
    focus: viewState.focus,
  };
}

/** For each group of a graph's nodes, the part of the graph that lies among them. */
export function subgraphs(graph: LayoutGraph, groups: readonly (readonly LayoutNode[])[]): LayoutGraph[] {
  const parts = groups.map((nodes) => ({ ...graph, nodes, links: new Array<LayoutLink>() }));
  const partOf = new Map(parts.flatMap((part) => part.nodes.map(({ id }) => [id, part] as const)));
  for (const link of graph.links) {
    const part = partOf.get(link.source);
    if (part === partOf.get(link.target)) part?.links.push(link);
  }
  return parts;
}

export function rectsOfNodes({ nodes }: LayoutGraph, positions: Positions): Map<string, Rect> {
  return new Map(nodes.map((node) => [node.id, rectAt(positions.get(node.id) ?? { x: 0, y: 0 }, node)]));
}

export function sizeOf(graph: LayoutGraph, positions: Positions): Size {
  return boundsOf(rectsOfNodes(graph, positions).values()) ?? { width: 0, height: 0 };
}

/** The zoom at which all of a picture is in view. */
export function zoomToFit({ width, height }: Size, canvas: Size): number {
  return Math.min(1, canvas.width / width, canvas.height / height);
}
