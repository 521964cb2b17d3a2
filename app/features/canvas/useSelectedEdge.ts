import type { Edge } from '../../../src/diagram/edges';
import { useCanvas } from '../../state/canvas';
import { useDesign } from '../../state/design';

/** The selected edge, if it passes a test. All other callers are spared a redraw. */
export function useSelectedEdge(matches: (edge: Edge) => boolean): Edge | undefined {
  const picked = useCanvas((state) =>
    state.picked && matches(state.picked.edge) ? state.picked : undefined,
  );
  return useDesign(({ selection, model }) =>
    picked?.selection === selection && picked.model === model ? picked.edge : undefined,
  );
}
