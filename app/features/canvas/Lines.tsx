import { useViewportStore, ViewportPortal } from '@xyflow/react';
import { type ReactNode, useLayoutEffect, useMemo } from 'react';
import type { Edge } from '../../../src/diagram/edges';
import { HEADER_HEIGHT, type Rect, ROW_HEIGHT, rowMiddle } from '../../../src/diagram/geometry';
import { LINE_WIDTH } from '../../../src/diagram/linePath';
import type { Line } from '../../../src/diagram/lines';
import { linesAt, type Picture, routeOnDemand } from '../../../src/diagram/litLines';
import { stubFontAt, stubsOf } from '../../../src/diagram/regionLinks';
import type { Routes } from '../../../src/diagram/routing/wire';
import { cardOf } from '../../../src/model/coordinates';
import { type DesignState, selectedIn } from '../../../src/store/state';
import { useCanvas } from '../../state/canvas';
import { useDesign } from '../../state/design';
import { ROW_ZOOM } from '../../state/zoomLevels';
import { LinePath, LineStroke } from './LinePath';
import styles from './Lines.module.css';
import type { Scene } from './scene';
import { StubButton } from './StubButton';
import { useRoutes } from './useRoutes';
import { useSelectedEdge } from './useSelectedEdge';

/** For all the lines of a card, for those of a row or under the pointer, and for the selected one. */
const [CARD_WIDTH, LIT_WIDTH, SELECTED_WIDTH] = [1.6, 2.4, 3.4];
/** From afar, a line of the usual width would fade away. */
const FAR_WIDTH = 2.4;

/** The lines between the cards, which lie under them, and on a map the stubs that lead to other regions. */
export function Lines({ scene }: { scene: Scene }): ReactNode {
  const { lines, rects, regionLinks, isMap, mounted } = scene;
  const routes = useRoutes(scene);
  const isFar = useViewportStore(({ transform }) => transform[2] < ROW_ZOOM);
  const stubFont = useViewportStore(({ transform }) => stubFontAt(transform[2]));
  const stubs = useMemo(
    () => (isMap ? [] : [...regionLinks.values()].flatMap((links) => stubsOf(links, stubFont))),
    [regionLinks, isMap, stubFont],
  );
  const picture = useMemo(() => ({ lines, rects, stubs, routes }), [lines, rects, stubs, routes]);
  const drawn = useMemo(
    () =>
      lines.flatMap((line) => {
        const route = routes.get(line.id);
        return route ? <LinePath key={line.id} line={line} route={route} /> : [];
      }),
    [lines, routes],
  );
  const entered = new Set(Array.from(mounted, (id) => rects.get(id)?.region));
  return (
    <ViewportPortal>
      <svg
        className={styles.lines}
        strokeWidth={isFar ? FAR_WIDTH : LINE_WIDTH}
        data-dimmed={scene.lit !== undefined}
      >
        {drawn}
      </svg>
      {!isMap && <LitLines picture={picture} />}
      {stubs.flatMap((stub) =>
        entered.has(stub.from.name) ? (
          <StubButton key={`${stub.from.name} ${stub.to.name}`} stub={stub} />
        ) : (
          []
        ),
      )}
    </ViewportPortal>
  );
}

/** A caret lights the line of its row, and not all those of a card that it passes through. A focus's centre has them all. */
function litBySelection(state: DesignState): string | undefined {
  const { coordinates, origin } = state.selection;
  const selected = selectedIn(state) ?? '';
  const isQuiet =
    selected === cardOf(selected) &&
    (origin === 'editor' || selected === state.diagram.viewState.focus?.centre);
  return coordinates.length === 1 && !isQuiet ? selected : undefined;
}

function useLinesAt(coordinate: string | undefined, picture: Picture): [Line[], Routes] {
  return useMemo(() => {
    const lines = coordinate === undefined ? [] : linesAt(picture.lines, coordinate);
    return [lines, routeOnDemand(coordinate ?? '', lines, picture)];
  }, [coordinate, picture]);
}

/** The lines of what is selected or hovered. Those that are not always drawn get their routes here. */
function LitLines({ picture }: { picture: Picture }): ReactNode {
  const isDragging = useCanvas(({ dragged }) => dragged.size > 0);
  const hovered = useCanvas((state) => (isDragging ? undefined : state.hovered));
  const edge = useSelectedEdge(() => true);
  const chosen = useDesign(litBySelection);
  const [ofSelection, forSelection] = useLinesAt(chosen, picture);
  const withSelection = useMemo(
    () =>
      forSelection.size === 0
        ? picture
        : { ...picture, routes: new Map([...picture.routes, ...forSelection]) },
    [picture, forSelection],
  );
  const [ofPointer, forPointer] = useLinesAt(
    typeof hovered === 'string' ? hovered : undefined,
    withSelection,
  );
  const pointed =
    typeof hovered === 'object' ? picture.lines.filter(({ id }) => id === hovered.id) : ofPointer;
  const isSelected = (line: Line): boolean =>
    edge !== undefined && [line.edge.id, line.inverse?.id].includes(edge.id);

  const selected = ofSelection.find(isSelected);
  const head = selected && withSelection.routes.get(selected.id)?.at(selected.edge.id === edge?.id ? -1 : 0);
  useLayoutEffect(() => useCanvas.setState({ selectedHead: head }), [head]);

  const isOfCard = typeof hovered === 'string' && hovered === cardOf(hovered);
  const ends = (isOfCard ? [] : pointed).flatMap((line) => endRectsOf(line, picture));
  const ofRows = new Set([
    ...(chosen === cardOf(chosen ?? '') ? [] : ofSelection),
    ...(isOfCard ? [] : pointed),
  ]);
  return (
    <>
      <svg className={styles.lines} data-lit>
        {[...new Set([...ofSelection, ...pointed])].map((line) => {
          const litWidth = isSelected(line) ? SELECTED_WIDTH : ofRows.has(line) ? LIT_WIDTH : CARD_WIDTH;
          const [route, own] = [
            picture.routes.get(line.id),
            forSelection.get(line.id) ?? forPointer.get(line.id),
          ];
          if (route) return <LineStroke key={line.id} line={line} route={route} litWidth={litWidth} />;
          return own && <LinePath key={line.id} line={line} route={own} litWidth={litWidth} />;
        })}
      </svg>
      {ends.map(({ x, y, width, height }, index) => (
        <i key={index} className={styles.end} data-lit-end style={{ left: x, top: y, width, height }} />
      ))}
    </>
  );
}

/** The row or the header at each end. */
function endRectsOf({ edge, inverse }: Line, { rects }: Picture): Rect[] {
  const rectOf = (card: string, row: Edge['row']): Rect[] => {
    const rect = rects.get(card);
    if (!rect) return [];
    const [top, height] =
      row === undefined ? [0, HEADER_HEIGHT] : [rowMiddle(row) - ROW_HEIGHT / 2, ROW_HEIGHT];
    return [{ ...rect, y: rect.y + top, height }];
  };
  return [...rectOf(edge.source, edge.row), ...rectOf(edge.target, inverse?.row)];
}
