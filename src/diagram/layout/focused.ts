import { MOST_UNCROWDED } from '../focus';
import type { Point, Positions } from '../geometry';
import type { Focus } from '../view';
import { fittedZoom, type LayoutGraph, type LayoutNode } from './graph';

type Around = Pick<Focus, 'centre' | 'direction'>;

const ROW_GAP = 32;
/** In a crowd, between the cards of an outermost column, which no edge has to pass. */
const TIGHT_GAP = 14;
const COLUMN_GAP = 56;
const LAYER_GAP = 90;
/** The heights at which a layer may go on in another column. */
const LIMITS = [900, 1200, 1500, 2000, 2800, 4000, 6000];

/**
 * Layers around one card: what it uses to the right and its users to the left, each step one layer further out.
 * Unlike ELK's, a layer may have several columns, so that dozens of neighbours still fit a screen.
 */
export function layOutAround(graph: LayoutGraph, focus: Around): Positions {
  const layers = findLayers(graph, focus);
  const outerGap = graph.nodes.length > MOST_UNCROWDED ? TIGHT_GAP : ROW_GAP;
  return LIMITS.map((limit) => layOutColumns(layers, limit, outerGap)).reduce((best, other) =>
    fittedZoom(graph, other) > fittedZoom(graph, best) ? other : best,
  );
}

function layOutColumns(
  layers: ReadonlyMap<number, readonly LayoutNode[]>,
  limit: number,
  outerGap: number,
): Positions {
  const positions = new Map<string, Point>();
  const [middle] = layers.get(0) ?? [];
  if (middle) positions.set(middle.id, { x: 0, y: -Math.round(middle.height / 2) });
  for (const side of [1, -1]) {
    let edge = side > 0 ? (middle?.width ?? 0) : 0;
    for (let layer = side; layers.has(layer); layer += side) {
      edge += side * (LAYER_GAP - COLUMN_GAP);
      const columns = toColumns(layers.get(layer) ?? [], limit);
      for (const column of columns) {
        const gap = column === columns.at(-1) && !layers.has(layer + side) ? outerGap : ROW_GAP;
        const width = Math.max(...column.map((node) => node.width));
        let y = -Math.round(heightOf(column, gap) / 2);
        for (const node of column) {
          positions.set(node.id, { x: side > 0 ? edge + COLUMN_GAP : edge - COLUMN_GAP - node.width, y });
          y += node.height + gap;
        }
        edge += side * (COLUMN_GAP + width);
      }
    }
  }
  return positions;
}

/** By signed distance from the centre, each layer in the order of the rows that lead to it. */
function findLayers({ nodes, links }: LayoutGraph, { centre, direction }: Around): Map<number, LayoutNode[]> {
  const distances = new Map([[centre, 0]]);
  for (const [id, distance] of distances) {
    const reach = (other: string, side: number): void => {
      if (!distances.has(other)) distances.set(other, distance + (Math.sign(distance) || side));
    };
    const own = direction === 'used-by' ? [] : links.filter(({ source }) => source === id);
    for (const { target, kind } of own) if (kind !== 'implements') reach(target, 1);
    for (const { target } of own) reach(target, 1);
    for (const { source, target } of links) if (target === id) reach(source, -1);
  }
  // A selected card is drawn even if nothing joins it to the rest.
  for (const { id } of nodes) if (!distances.has(id)) distances.set(id, -1);
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const layers = new Map<number, LayoutNode[]>();
  for (const [id, distance] of distances) {
    const node = byId.get(id);
    if (node) layers.set(distance, [...(layers.get(distance) ?? []), node]);
  }
  return layers;
}

function heightOf(column: readonly LayoutNode[], gap = ROW_GAP): number {
  return column.reduce((sum, { height }) => sum + height + gap, -gap);
}

function toColumns(layer: readonly LayoutNode[], limit: number): LayoutNode[][] {
  const total = heightOf(layer);
  const count = Math.ceil(total / limit);
  const columns = Array.from({ length: count }, (): LayoutNode[] => []);
  let filled = 0;
  for (const node of layer) {
    columns[Math.floor(((filled + node.height / 2) / total) * count)]?.push(node);
    filled += node.height + ROW_GAP;
  }
  return columns.filter((column) => column.length > 0);
}
