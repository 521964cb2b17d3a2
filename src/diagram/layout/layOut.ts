import type { Positions } from '../geometry';
import { MOST_WITHOUT_REGIONS } from '../regions';
import type { LayoutGraph } from './graph';
import { layOutInColumns } from './inColumns';
import { layOutInRegions } from './inRegions';

/** The same graph always gets the same positions. */
export function layOut(graph: LayoutGraph): Positions {
  return graph.nodes.length > MOST_WITHOUT_REGIONS && !graph.focus
    ? layOutInRegions(graph)
    : layOutInColumns(graph);
}
