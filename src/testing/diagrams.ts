import { type Diagram, edgesAmong, rectsOf } from '../diagram/diagram';
import { samplePath } from '../diagram/edgePath';
import { contains, grow, intersects, type Positions, type Rect } from '../diagram/geometry';
import { Router } from '../diagram/Router';

export function overlaps(rects: ReadonlyMap<string, Rect>): string[] {
  const entries = [...rects];
  return entries.flatMap(([id, rect], index) =>
    entries
      .slice(0, index)
      .flatMap(([otherId, other]) => (intersects(rect, other) ? [`${id} ${otherId}`] : [])),
  );
}

/** The edges that pass behind a card once they are routed. */
export function edgesBehindCards(diagram: Diagram, positions: Positions): string[] {
  const rects = rectsOf(diagram, positions);
  const router = new Router(rects.values());
  const insides = [...rects.values()].map((rect) => grow(rect, -1));
  return edgesAmong(diagram.shown)
    .filter((edge) =>
      samplePath(router.route(edge, rects.get(edge.source)!, rects.get(edge.target)!)).some((point) =>
        insides.some((rect) => contains(rect, point)),
      ),
    )
    .map(({ id }) => id);
}
