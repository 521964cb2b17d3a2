import { useMemo } from 'react';
import { useShallow } from 'zustand/shallow';
import { rankCards, rectsOf } from '../../src/diagram/diagram';
import { chooseMounted } from '../../src/diagram/mounting';
import { cardOf } from '../../src/model/coordinates';
import { withMoves } from '../../src/store/transaction';
import { useDesign } from '../store';
import { useCanvas } from './canvasStore';
import type { Scene } from './paintMap';
import { useNearArea } from './useNearArea';

/** Where every card is right now, and which of them are mounted. */
export function useScene(): Scene {
  const diagram = useDesign((state) => state.diagram);
  const positions = useDesign((state) => state.positions);
  const selection = useDesign(useShallow((state) => state.selection.coordinates.map(cardOf)));
  const dragged = useCanvas((state) => state.dragged);
  const connecting = useCanvas((state) => state.connecting?.from);
  const area = useNearArea();
  const ranked = useMemo(() => rankCards(diagram.cards), [diagram]);
  return useMemo(() => {
    const rects = rectsOf(diagram, withMoves(positions, dragged));
    const pinned = [...selection, ...dragged.keys(), cardOf(connecting ?? '')];
    const mounted = chooseMounted(diagram.cards, rects, area, pinned);
    return { cards: diagram.cards, rects, mounted, selected: new Set(selection), ranked };
  }, [diagram, positions, dragged, selection, connecting, area, ranked]);
}
