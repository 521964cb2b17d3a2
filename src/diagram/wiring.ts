import type { Edge } from './edges';
import { type Rect, rowMiddle } from './geometry';
import { headsOf } from './linePath';
import type { Line } from './lines';
import type { Terminal, Wire } from './routing/wire';

/** Where a line's ends are on their cards, and which other lines they may join. */
export interface Ends {
  readonly from: Omit<Terminal, 'rect'>;
  readonly to: Omit<Terminal, 'rect'>;
}

export function endsOnCards(line: Line): Ends {
  const { edge, inverse } = line;
  // An arrowhead on a fold would seem to point at the fold.
  const rowOf = ({ row, isFolded }: Edge): number | undefined =>
    row === undefined || (isFolded && inverse) ? undefined : rowMiddle(row);
  if (inverse) return { from: { row: rowOf(edge) }, to: { row: rowOf(inverse) } };
  return {
    from: { row: rowOf(edge), net: edge.row === undefined ? undefined : `${edge.source} ${edge.row}` },
    to: { net: `${edge.target} ${edge.kind} ${headsOf(line)[1]}` },
  };
}

export function toWire(id: string, { from, to }: Ends, source: Rect, target: Rect): Wire {
  return { id, from: { ...from, rect: source }, to: { ...to, rect: target } };
}
