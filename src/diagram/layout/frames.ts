import type { Level } from '../view';
import { type LayoutGraph, type LayoutNode, zoomToFit } from './graph';

/** The columns that a layout is to fill. */
export interface Frame {
  readonly columns: number;
  readonly height: number;
  /** The least room between two cards of a column, through which lines pass. */
  readonly rowGap: number;
  /** The first and last column of the cards that may not stand just anywhere. */
  readonly ranges: ReadonlyMap<string, readonly [number, number]>;
}

export interface Gaps {
  readonly row: number;
  /** What a channel between two columns is expected to need. */
  readonly column: number;
}

/** The room that columns have beyond what their cards need. With more, lines cross less and the picture is smaller. */
const SLACK: Readonly<Record<Level, number>> = { overview: 1.05, everything: 1.4 };

/** The frames that suit the shape of the canvas, the one that can be shown largest first. */
export function framesFor(graph: LayoutGraph, gaps: Gaps): Frame[] {
  const { nodes, canvas } = graph;
  const heightOf = (list: readonly LayoutNode[]): number =>
    list.reduce((sum, { height }) => sum + height + gaps.row, 0);
  const sides = sidesOf(graph);
  const onSide = (side: number): LayoutNode[] => nodes.filter(({ id }) => sides.get(id) === side);
  const [left, right] = [heightOf(onSide(-1)), heightOf(onSide(1))];
  const roots = graph.focus ? [] : nodes.filter(({ isRoot }) => isRoot);
  const tallest = Math.max(heightOf(roots), ...nodes.map((node) => heightOf([node])));
  // A column is as wide as its widest card.
  const widths = nodes.map(({ width }) => width).sort((a, b) => a - b);
  const usualWidth = widths[Math.floor(widths.length * 0.7)] ?? 0;

  const frames = Array.from({ length: Math.min(nodes.length, 3 * Math.sqrt(nodes.length)) }, (_, index) => {
    const columns = index + 1;
    const width = columns * (usualWidth + gaps.column) - gaps.column;
    const needed = Math.max(tallest, (SLACK[graph.level] * heightOf(nodes)) / columns);
    const zoom = zoomToFit({ width, height: needed - gaps.row }, canvas);
    const middle = Math.round(((columns - 1) * left) / (left + right || 1));
    const ranges = new Map<string, [number, number]>(roots.map(({ id }) => [id, [0, 0]]));
    const height = canvas.height / zoom + gaps.row;
    // A side shares the centre's column only if its own have too little room.
    const lastLeft = left <= middle * height ? middle - 1 : middle;
    const firstRight = right <= (columns - 1 - middle) * height ? middle + 1 : middle;
    for (const [id, side] of sides)
      ranges.set(id, side < 0 ? [0, lastLeft] : side > 0 ? [firstRight, columns - 1] : [middle, middle]);
    return { columns, height, rowGap: gaps.row, ranges, zoom };
  });
  return frames.sort((a, b) => b.zoom - a.zoom || b.columns - a.columns);
}

/** In a focus: 0 for the centre, 1 for what it uses and -1 for what only uses it. */
function sidesOf({ focus, links }: LayoutGraph): Map<string, number> {
  if (!focus) return new Map();
  const sides = new Map([[focus.centre, 0]]);
  for (const { source, target, isTwoWay } of links) {
    if (source !== focus.centre && target !== focus.centre) continue;
    const other = source === focus.centre ? target : source;
    const isUsed = other === target || isTwoWay || sides.get(other) === 1;
    sides.set(other, isUsed && focus.direction !== 'used-by' ? 1 : -1);
  }
  return sides;
}
