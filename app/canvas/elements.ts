import { type Edge as FlowEdge, type Node as FlowNode, Position } from '@xyflow/react';
import type { Card, Edge } from '../../src/diagram/card';
import { type EdgePath, pathOf } from '../../src/diagram/edgePath';
import { HEADER_HEIGHT, type Rect, ROW_HEIGHT } from '../../src/diagram/geometry';
import { MOST_LAYERED } from '../../src/diagram/layout/graph';
import { Router } from '../../src/diagram/Router';
import styles from './Canvas.module.css';
import { isDrawn, isLit, type Scene } from './scene';

export type CardFlowNode = FlowNode<Record<string, never>, 'card'>;

export type LinkFlowEdge = FlowEdge<
  { edge: Edge; path: EdgePath; source: Rect; target: Rect; isLit: boolean },
  'link'
>;

// React Flow redraws an element whenever its object is new, so unchanged ones are handed back as they were.
const nodes = new WeakMap<Card, CardFlowNode>();
const edges = new WeakMap<Edge, LinkFlowEdge>();

/** The rectangles that the edges were last routed around. */
let routedAround: ReadonlyMap<string, Rect> = new Map();

export function toElements(
  scene: Scene,
  isDragging: boolean,
): { nodes: CardFlowNode[]; edges: LinkFlowEdge[] } {
  const { cards, rects, mounted, selected, lit } = scene;
  // Under a drag only the moving card's edges follow, directly. All find their way again when it is dropped.
  const isRouted = rects.size <= MOST_LAYERED && !isDragging;
  const isStale =
    isRouted &&
    (rects.size !== routedAround.size ||
      [...rects].some(([id, rect]) => !isSame(rect, routedAround.get(id))));
  if (isRouted) routedAround = rects;
  let router: Router | undefined;
  const route: typeof pathOf = (...args) =>
    isRouted ? (router ??= new Router(obstaclesOf(scene))).route(...args) : pathOf(...args);

  const elements: ReturnType<typeof toElements> = { nodes: [], edges: [] };
  for (const id of mounted) {
    const [card, source] = [cards.get(id), rects.get(id)];
    if (!card || !source) continue;
    elements.nodes.push(toNode(card, source, selected.has(id), lit?.has(id) === false));
    for (const edge of card.edges) {
      const target = mounted.has(edge.target) ? rects.get(edge.target) : undefined;
      if (!target || !isDrawn(scene, edge, source, target)) continue;
      const known = edges.get(edge)?.data;
      const isKnown = known && !isStale && isSame(known.source, source) && isSame(known.target, target);
      elements.edges.push(
        toEdge(
          {
            edge,
            source,
            target,
            path: isKnown ? known.path : route(edge, source, target),
            isLit: lit !== undefined && isLit(scene, edge),
          },
          lit !== undefined,
        ),
      );
    }
  }
  return elements;
}

/** The centre of a focus is mostly selected, and then has a line below it for adding a member. */
function obstaclesOf({ rects, rings }: Scene): Rect[] {
  return Array.from(rects, ([id, rect]) =>
    rings?.get(id) === 0 ? { ...rect, height: rect.height + ROW_HEIGHT } : rect,
  );
}

/** With its size and handle given, React Flow need not wait to measure a card. */
function toNode(
  card: Card,
  { x, y, width, height }: Rect,
  selected: boolean,
  isDimmed: boolean,
): CardFlowNode {
  const known = nodes.get(card);
  const className = isDimmed ? styles.dimmed : undefined;
  if (
    known?.position.x === x &&
    known.position.y === y &&
    known.selected === selected &&
    known.className === className
  )
    return known;
  const node: CardFlowNode = {
    id: card.id,
    type: 'card',
    data: {},
    position: { x, y },
    width,
    height,
    measured: { width, height },
    handles: [{ type: 'source', position: Position.Right, x: width, y: HEADER_HEIGHT / 2 }],
    selected,
    className,
    // An unfolded card lies over those below it, and a selected one over all. No edge lies over any.
    zIndex: selected ? 2 : card.isLong && card.foldedRows === 0 ? 1 : 0,
  };
  nodes.set(card, node);
  return node;
}

function toEdge(data: NonNullable<LinkFlowEdge['data']>, isSpotlit: boolean): LinkFlowEdge {
  const { id, kind, source, target, coordinate } = data.edge;
  const known = edges.get(data.edge);
  const className = isSpotlit && !data.isLit ? styles.dimmed : undefined;
  if (known?.data?.path === data.path && known.data.isLit === data.isLit && known.className === className)
    return known;
  const ariaLabel = `${coordinate} ${kind === 'implements' ? 'implements' : 'refers to'} ${target}`;
  const flowEdge: LinkFlowEdge = {
    id,
    type: 'link',
    source,
    target,
    data,
    ariaLabel,
    className,
    selectable: false,
  };
  edges.set(data.edge, flowEdge);
  return flowEdge;
}

function isSame(a: Rect, b: Rect | undefined): boolean {
  return a.x === b?.x && a.y === b.y && a.width === b.width && a.height === b.height;
}
