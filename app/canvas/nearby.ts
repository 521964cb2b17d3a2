import { type Card, type EdgeKind, MAX_WIDTH } from '../../src/diagram/card';
import { type EdgePath, pathOf } from '../../src/diagram/edgePath';
import { contains, grow, intersects, type Rect } from '../../src/diagram/geometry';
import { LONGEST_EDGE } from '../../src/diagram/landmarks';
import { MOST_LAYERED } from '../../src/diagram/layout/graph';
import { isDrawn, isLit, MAP_ZOOM, type Scene } from './scene';

interface PaintedEdge {
  readonly kind: EdgeKind;
  readonly isLit: boolean;
  readonly path: EdgePath;
  readonly ends: readonly [Rect, Rect];
}

/** What there is to paint around the viewport. */
export interface Nearby {
  /** Those that most deserve a label come first. */
  readonly cards: readonly { readonly card: Card; readonly rect: Rect }[];
  readonly edges: readonly PaintedEdge[];
}

const known = new WeakMap<Scene, Nearby & { area: Rect; isMap: boolean }>();

/** Gathered with a margin, so that most frames of a pan need not go through the whole diagram. */
export function nearby(scene: Scene, visible: Rect, zoom: number): Nearby {
  const isMap = zoom < MAP_ZOOM;
  let found = known.get(scene);
  if (found?.isMap !== isMap || !contains(found.area, visible) || found.area.width > visible.width * 3) {
    const area = grow(visible, visible.width / 2);
    known.set(
      scene,
      (found = { area, isMap, cards: cardsIn(scene, area), edges: edgesIn(scene, area, isMap) }),
    );
  }
  return found;
}

function cardsIn({ cards, rects, ranks }: Scene, area: Rect): Nearby['cards'] {
  const near: { card: Card; rect: Rect; rank: number }[] = [];
  rects.forEach((rect, id) => {
    const card = intersects(area, rect) && cards.get(id);
    if (card) near.push({ card, rect, rank: ranks.get(id) ?? ranks.size });
  });
  return near.sort((a, b) => a.rank - b.rank);
}

/** On a map, and around a card in the spotlight, only the lit edges show. Those between mounted cards are React Flow's. */
function edgesIn(scene: Scene, area: Rect, isMap: boolean): PaintedEdge[] {
  const { cards, rects, mounted, selected } = scene;
  const edges: PaintedEdge[] = [];
  if (isMap && selected.size !== 1) return edges;
  const isAll = !isMap && !scene.lit;
  // In a large diagram, an edge that is not lit is short.
  const reach = rects.size > MOST_LAYERED && !scene.rings ? grow(area, LONGEST_EDGE + MAX_WIDTH) : undefined;
  const mayBeLit = (id: string): boolean =>
    selected.size === 1 && (scene.row === -1 ? (scene.lit?.has(id) ?? true) : selected.has(id));
  rects.forEach((source, id) => {
    if (!mayBeLit(id) && !(isAll && (!reach || intersects(reach, source)))) return;
    for (const edge of cards.get(id)?.edges ?? []) {
      const lit = isLit(scene, edge);
      const target = lit || isAll ? rects.get(edge.target) : undefined;
      if (!target || (mounted.has(id) && mounted.has(edge.target))) continue;
      if ((intersects(area, source) || intersects(area, target)) && isDrawn(scene, edge, source, target))
        edges.push({
          kind: edge.kind,
          isLit: lit,
          path: pathOf(edge, source, target),
          ends: [source, target],
        });
    }
  });
  return edges;
}
