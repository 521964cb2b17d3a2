import { useViewportStore } from '@xyflow/react';
import { useMemo } from 'react';
import { useShallow } from 'zustand/shallow';
import type { Card } from '../../src/diagram/card';
import { rectsOf } from '../../src/diagram/diagram';
import { neighboursOf, ringsAround } from '../../src/diagram/focus';
import { rectAt } from '../../src/diagram/geometry';
import { findLandmarks } from '../../src/diagram/landmarks';
import { chooseMounted } from '../../src/diagram/mounting';
import { cardOf, rowOf } from '../../src/model/coordinates';
import { type DesignState, selectedIn } from '../../src/store/state';
import { positionsIn } from '../../src/store/viewing';
import { useReview } from '../panels/changes/review';
import { useResting } from '../shell/useResting';
import { useDesign } from '../store';
import { useCanvas } from './canvasStore';
import { MOUNT_ZOOM, type Scene } from './scene';
import { useNearArea } from './useNearArea';

/** A caret passes through many cards, and must not make the canvas blink. */
function spotlightOf({ selection: { coordinates, origin }, diagram }: DesignState): string | undefined {
  const [only = ''] = coordinates;
  return coordinates.length === 1 &&
    origin !== 'editor' &&
    diagram.shown.has(only) &&
    diagram.lens.focus?.centre !== only
    ? only
    : undefined;
}

function selectedRowOf(state: DesignState): number {
  const selected = selectedIn(state) ?? '';
  return (
    state.diagram.shown
      .get(cardOf(selected))
      ?.rows.findIndex(({ coordinate }) => coordinate === rowOf(selected)) ?? -1
  );
}

function withNeighbours(cards: ReadonlyMap<string, Card>, id: string): Set<string> {
  return new Set([id, ...neighboursOf(cards, { centre: id, direction: 'both' })]);
}

export function useScene(): Scene {
  const cards = useDesign(({ diagram }) => diagram.shape);
  const row = useDesign(selectedRowOf);
  const positions = useDesign(positionsIn);
  const selection = useDesign(useShallow((state) => state.selection.coordinates.map(cardOf)));
  const spotlight = useDesign(spotlightOf);
  const dragged = useCanvas((state) => state.dragged);
  const connecting = useCanvas((state) => state.connecting?.from);
  const area = useNearArea();
  const isReadable = useViewportStore(({ transform }) => transform[2] >= MOUNT_ZOOM);

  const resting = useMemo(() => rectsOf({ shown: cards }, positions), [cards, positions]);
  // Close up, regions and ranks are not seen, and can wait for a pause in the work.
  const charted = useResting(resting, isReadable);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- The rectangles change with the cards.
  const landmarks = useMemo(() => findLandmarks(cards, charted), [charted]);
  // Too far out for their own marks, changed cards are lit on the map.
  const paints = useReview((review) => (isReadable || review.paints.size === 0 ? undefined : review.paints));
  const lit = useMemo(
    () => (spotlight === undefined ? paints && new Set(paints.keys()) : withNeighbours(cards, spotlight)),
    [cards, spotlight, paints],
  );
  const centre = useDesign(({ diagram }) => diagram.lens.focus?.centre);
  const rings = useMemo(
    () => (centre === undefined ? undefined : ringsAround(cards, centre)),
    [cards, centre],
  );
  const selected = useMemo(() => new Set(selection), [selection]);
  return useMemo(() => {
    const rects = dragged.size === 0 ? resting : new Map(resting);
    for (const [id, point] of dragged)
      rects.set(id, rectAt(point, resting.get(id) ?? { width: 0, height: 0 }));
    const mounted = chooseMounted(cards, rects, area, isReadable, [
      ...selected,
      ...dragged.keys(),
      cardOf(connecting ?? ''),
    ]);
    return { ...landmarks, cards, rects, mounted, selected, row, lit, rings };
  }, [cards, resting, dragged, area, isReadable, selected, connecting, landmarks, row, lit, rings]);
}
