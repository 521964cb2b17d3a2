import { linesByArea, wiringOf } from '../diagram/areas';
import { buildDiagram, type Diagram, rectsOf } from '../diagram/diagram';
import { grow, intersects, type Positions, type Rect } from '../diagram/geometry';
import { linesAmong } from '../diagram/lines';
import { boxOf } from '../diagram/routing/Grid';
import { routeWires } from '../diagram/routing/routeWires';
import { type Routes, segmentsOf } from '../diagram/routing/wire';
import { type ViewState, DEFAULT_VIEW_STATE } from '../diagram/view';
import { modelOf } from './models';

export function overviewOf(sdl: string, viewState: Partial<ViewState> = {}): Diagram {
  return buildDiagram(modelOf(sdl), undefined, { ...DEFAULT_VIEW_STATE, level: 'overview', ...viewState });
}

export function overlaps(rects: ReadonlyMap<string, Rect>): string[] {
  const entries = [...rects];
  return entries.flatMap(([id, rect], index) =>
    entries
      .slice(0, index)
      .flatMap(([otherId, other]) => (intersects(rect, other) ? [`${id} ${otherId}`] : [])),
  );
}

export function routesUnder(routes: Routes, rects: Iterable<Rect>): string[] {
  const insides = [...rects].map((rect) => grow(rect, -1));
  return [...routes]
    .filter(([, route]) =>
      segmentsOf(route).some((segment) => insides.some((rect) => intersects(rect, boxOf(segment)[0]))),
    )
    .map(([id]) => id);
}

/** The lines that find no route, or pass under a card. */
export function faultyLines(diagram: Diagram, positions: Positions): string[] {
  const rects = rectsOf(diagram, positions);
  return [...linesByArea(linesAmong(diagram.shown, diagram.viewState), rects).values()].flatMap((lines) => {
    const routes = routeWires(wiringOf(lines, rects));
    return [
      ...lines.filter(({ id }) => !routes.has(id)).map(({ id }) => id),
      ...routesUnder(routes, rects.values()),
    ];
  });
}
