import { cardOf, rowOf } from '../model/coordinates';
import { areaOf, hasAreas, linesByArea, wiringOf } from './areas';
import type { Position, Rect } from './geometry';
import type { Line } from './lines';
import type { Stub } from './regionLinks';
import { repairRoutes } from './routing/routeWires';
import type { Routes } from './routing/wire';

/** More lines at once could not be followed. */
const MOST_ON_DEMAND = 40;

/** The lines that end at a card, or at one row. */
export function linesAt(lines: readonly Line[], coordinate: string): Line[] {
  const [card, row] = [cardOf(coordinate), rowOf(coordinate)];
  return lines.filter(
    ({ edge, inverse }) =>
      (edge.source === card || edge.target === card) &&
      (row === card || rowOf(edge.coordinate) === row || inverse?.coordinate === row),
  );
}

export interface Picture {
  readonly lines: readonly Line[];
  readonly rects: ReadonlyMap<string, Rect & Position>;
  readonly stubs: readonly Stub[];
  /** Of the lines that are always drawn. */
  readonly routes: Routes;
}

/**
 * Routes for those lines of a card or row that have none, in tracks that the others leave free.
 * On a map, a row's line to another region ends at the stub that leads there.
 */
export function routeOnDemand(
  coordinate: string,
  wanted: readonly Line[],
  { lines, rects, stubs, routes }: Picture,
): Routes {
  const card = cardOf(coordinate);
  const own = rects.get(card);
  const missing = wanted.filter(({ id }) => !routes.has(id));
  if (!own || missing.length === 0) return new Map();
  const isMap = hasAreas(rects);
  const places = new Map<string, Rect>(rects);
  const added = missing
    .flatMap((line) => {
      const { edge, inverse } = line;
      const other = rects.get(edge.source === card ? edge.target : edge.source);
      if (!other || !isMap || areaOf(own, other) !== undefined) return line;
      const stub = stubs.find(({ from, to }) => from.name === own.region && to.name === other.region);
      if (!stub || coordinate === card) return [];
      places.set(stub.label, stub);
      const atStub = { row: undefined, source: stub.label };
      if (edge.source === card)
        return {
          ...line,
          edge: { ...edge, target: stub.label },
          inverse: inverse && { ...inverse, ...atStub },
        };
      return { ...line, edge: { ...edge, ...atStub } };
    })
    .slice(0, MOST_ON_DEMAND);
  const around = linesByArea(lines, rects, isMap).get(isMap ? (areaOf(own, own) ?? '') : '') ?? [];
  const found = repairRoutes(
    wiringOf([...around.filter(({ id }) => routes.has(id)), ...added], places),
    routes,
  );
  return new Map([...found].filter(([id]) => !routes.has(id)));
}
