import { buildDiagram } from '../diagram/diagram';
import { MOST_LAYERED, toLayoutGraph } from '../diagram/layout/graph';
import { layOutInLayers } from '../diagram/layout/layered';
import { layOutByCommunity } from '../diagram/layout/packed';
import { unfoldedDiagram } from '../diagram/unfolded';
import { OPEN_LENS } from '../diagram/view';
import type { TextExport } from '../formats/mergedSdl';
import { toSvg } from '../formats/svg';
import type { Read } from './readPaths';

/** As the saved layout has it, if that places every card. Otherwise arranged anew, with every row. */
export async function drawSvg({ model, layout }: Read): Promise<TextExport> {
  const saved =
    layout && buildDiagram(model, undefined, { ...OPEN_LENS, options: layout.options ?? OPEN_LENS.options });
  if (saved && [...saved.shown.keys()].every((id) => layout.positions.has(id)))
    return toSvg(model, saved, layout.positions, 'light');
  const diagram = unfoldedDiagram(model);
  const graph = toLayoutGraph(diagram.shown);
  const positions =
    graph.nodes.length > MOST_LAYERED
      ? layOutByCommunity(graph)
      : await layOutInLayers(graph, new (await import('elkjs/lib/elk.bundled.js')).default());
  const { text, notes } = toSvg(model, diagram, positions, 'light');
  return {
    text,
    notes: layout
      ? ['The saved layout lacks some of these types, so they were all arranged anew.', ...notes]
      : notes,
  };
}
