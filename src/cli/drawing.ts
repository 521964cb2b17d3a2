import { buildDiagram, type Diagram } from '../diagram/diagram';
import { isCrowded } from '../diagram/focus';
import type { Positions } from '../diagram/geometry';
import { toLayoutGraph } from '../diagram/layout/graph';
import { layOut } from '../diagram/layout/layOut';
import { unfoldedDiagram } from '../diagram/unfolded';
import { type ViewState, LEVELS, DEFAULT_VIEW_STATE } from '../diagram/view';
import type { TextExport } from '../exporting/mergedSdl';
import { toMermaid } from '../exporting/mermaid';
import { toSvg } from '../exporting/svg';
import { SET_OF_LEVEL } from '../store/positionSets';
import { listNames } from '../text/wording';
import type { Read } from './readPaths';
import { UsageError } from './terminal';

/** What `--view` names: a level, or a view that the design or its layout file has saved. */
function viewStateOf({ model, layout }: Read, view: string): ViewState {
  const level = LEVELS.find((name) => name === view);
  if (level) return { ...DEFAULT_VIEW_STATE, level };
  const views = layout?.views ?? [];
  const saved = views.find(({ name }) => name === view);
  if (!saved) {
    const names =
      views.length > 0 ? `: ${listNames(views.map(({ name }) => name))}` : ', and this schema has none';
    throw new UsageError(
      `There is no view \`${view}\`. --view takes ${LEVELS.join(', ')} or a saved view${names}.`,
    );
  }
  const viewState = { ...DEFAULT_VIEW_STATE, level: saved.level, options: saved.options };
  if (!saved.focus) return viewState;
  const { cards, shown } = buildDiagram(model, undefined, viewState);
  if (!cards.has(saved.focus.centre))
    throw new UsageError(
      `The view \`${view}\` is of \`${saved.focus.centre}\`, which the schema no longer has.`,
    );
  return { ...viewState, focus: saved.focus, isCrowded: isCrowded(shown, saved.focus) };
}

/** With no positions to keep to, Everything has every row. */
function diagramOf({ model }: Read, viewState: ViewState): Diagram {
  return viewState.level === 'everything' && !viewState.focus
    ? unfoldedDiagram(model, viewState)
    : buildDiagram(model, undefined, viewState);
}

export function drawMermaid(read: Read, view = 'everything'): TextExport {
  return toMermaid(diagramOf(read, viewStateOf(read, view)));
}

/** As the saved layout has it, if that places every card. Otherwise arranged anew. */
export function drawSvg(read: Read, view?: string): TextExport {
  const { model, layout } = read;
  const viewState = viewStateOf(read, view ?? 'everything');
  const positions: Positions = (!viewState.focus && layout?.[SET_OF_LEVEL[viewState.level]]) || new Map();
  const options = (view === undefined && layout?.options) || viewState.options;
  const saved = positions.size > 0 && buildDiagram(model, undefined, { ...viewState, options });
  if (saved && [...saved.shown.keys()].every((id) => positions.has(id)))
    return toSvg(saved, positions, 'light');
  const diagram = diagramOf(read, viewState);
  const { text, notes } = toSvg(diagram, layOut(toLayoutGraph(diagram)), 'light');
  return {
    text,
    notes: saved
      ? ['The saved layout lacks some of these types, so they were all arranged anew.', ...notes]
      : notes,
  };
}
