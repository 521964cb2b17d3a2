import { useViewportStore } from '@xyflow/react';
import { useMemo } from 'react';
import { useShallow } from 'zustand/shallow';
import type { Card } from '../../../src/diagram/card';
import { rectsOf } from '../../../src/diagram/diagram';
import { neighboursOf } from '../../../src/diagram/focus';
import { centreOf, contains, rectAt } from '../../../src/diagram/geometry';
import { findLandmarks } from '../../../src/diagram/landmarks';
import { linesAmong } from '../../../src/diagram/lines';
import { chooseMounted } from '../../../src/diagram/mounting';
import { cardOf } from '../../../src/model/coordinates';
import type { DesignState } from '../../../src/store/state';
import { positionsIn } from '../../../src/store/viewing';
import { useAfterPaint } from '../../lib/useAfterPaint';
import { visibleArea } from '../../state/camera';
import { useCanvas } from '../../state/canvas';
import { useChanges } from '../../state/changes';
import { design, useDesign } from '../../state/design';
import { MANY_CARDS, useDebounced } from '../../state/useDebounced';
import { MOUNT_ZOOM, REGION_ZOOM } from '../../state/zoomLevels';
import type { Scene } from './scene';
import { useNearArea } from './useNearArea';

/** A caret passes through many cards, and must not make the canvas blink. */
function spotlightOf({ selection: { coordinates, origin }, diagram }: DesignState): string | undefined {
  const [only = ''] = coordinates;
  return coordinates.length === 1 &&
    origin !== 'editor' &&
    diagram.shown.has(only) &&
    diagram.viewState.focus?.centre !== only
    ? only
    : undefined;
}

function withNeighbours(cards: ReadonlyMap<string, Card>, id: string): Set<string> {
  return new Set([id, ...neighboursOf(cards, { centre: id, direction: 'both' })]);
}

export function useScene(): Scene {
  const cards = useDesign(({ diagram }) => diagram.shape);
  const positions = useDesign(positionsIn);
  const selection = useDesign(useShallow((state) => state.selection.coordinates.map(cardOf)));
  const spotlight = useDesign(spotlightOf);
  const dragged = useCanvas((state) => state.dragged);
  const connecting = useCanvas((state) => state.connecting?.from);
  const isTyping = useCanvas(({ editing }) => editing !== undefined);
  const area = useNearArea();
  const isReadable = useViewportStore(({ transform }) => transform[2] >= MOUNT_ZOOM);

  // A new row is shown first. The lines that it disturbs can take several frames to route in a large diagram.
  const lined = useAfterPaint(cards, isTyping && isReadable && cards.size >= MANY_CARDS);
  const areLinesStale = lined !== cards;
  // All of the view state that bears on the lines gives the cards a new shape too.
  const lines = useMemo(() => linesAmong(lined, design.getState().diagram.viewState), [lined]);
  const resting = useMemo(() => rectsOf({ shown: cards }, positions), [cards, positions]);
  // Close up, regions and ranks are not seen, and can wait for a pause in the work.
  const charted = useDebounced(resting, isReadable);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- The rectangles change with the cards.
  const landmarks = useMemo(() => findLandmarks(cards, charted, lines), [charted]);
  // Too far out for their own marks, changed cards are lit on the map.
  const highlights = useChanges((changesState) =>
    isReadable || changesState.highlights.size === 0 ? undefined : changesState.highlights,
  );
  const lit = useMemo(
    () =>
      spotlight === undefined ? highlights && new Set(highlights.keys()) : withNeighbours(cards, spotlight),
    [cards, spotlight, highlights],
  );
  const isMap =
    useViewportStore(({ transform }) => transform[2] < REGION_ZOOM) && landmarks.regions.length > 0;
  const entered = useViewportStore(() =>
    isMap || isReadable
      ? undefined
      : landmarks.regions.find((region) => contains(region, centreOf(visibleArea())))?.name,
  );
  const selected = useMemo(() => new Set(selection), [selection]);
  const rects = useMemo(() => {
    const moved = dragged.size === 0 ? resting : new Map(resting);
    for (const [id, point] of dragged)
      moved.set(id, rectAt(point, resting.get(id) ?? { width: 0, height: 0 }));
    return moved;
  }, [resting, dragged]);
  return useMemo(() => {
    const pinned = [...selected, ...dragged.keys(), cardOf(connecting ?? '')];
    const mounted = chooseMounted(cards, rects, area, isReadable, pinned, entered);
    return { ...landmarks, cards, rects, lines, areLinesStale, mounted, selected, lit, isMap };
  }, [
    cards,
    rects,
    lines,
    areLinesStale,
    dragged,
    area,
    isReadable,
    entered,
    selected,
    connecting,
    landmarks,
    lit,
    isMap,
  ]);
}
