import { intersects, type Rect } from '../diagram/geometry';

export function overlaps(rects: ReadonlyMap<string, Rect>): string[] {
  const entries = [...rects];
  return entries.flatMap(([id, rect], index) =>
    entries
      .slice(0, index)
      .flatMap(([otherId, other]) => (intersects(rect, other) ? [`${id} ${otherId}`] : [])),
  );
}
