import { type Edge as FlowEdge, type Node as FlowNode, Position } from '@xyflow/react';
import type { Card, Edge } from '../../src/diagram/card';
import { type EdgePath, pathOf } from '../../src/diagram/edgePath';
import { HEADER_HEIGHT, type Rect } from '../../src/diagram/geometry';

export type CardFlowNode = FlowNode<{ card: Card }, 'card'>;

export type LinkFlowEdge = FlowEdge<{ edge: Edge; path: EdgePath; source: Rect; target: Rect }, 'link'>;

// React Flow redraws an element whenever its object is new, so unchanged ones are handed back as they were.
const nodes = new WeakMap<Card, CardFlowNode>();
const edges = new WeakMap<Edge, LinkFlowEdge>();

/** With its size and handle given, React Flow need not wait to measure a card. */
export function toNode(card: Card, { x, y, width, height }: Rect, selected: boolean): CardFlowNode {
  const known = nodes.get(card);
  if (known?.position.x === x && known.position.y === y && known.selected === selected) return known;
  const node: CardFlowNode = {
    id: card.id,
    type: 'card',
    data: known?.data ?? { card },
    position: { x, y },
    width,
    height,
    measured: { width, height },
    handles: [{ type: 'source', position: Position.Right, x: width, y: HEADER_HEIGHT / 2 }],
    selected,
  };
  nodes.set(card, node);
  return node;
}

export function toEdge(edge: Edge, source: Rect, target: Rect): LinkFlowEdge {
  const known = edges.get(edge);
  if (known?.data && isSame(known.data.source, source) && isSame(known.data.target, target)) return known;
  const data = { edge, path: pathOf(edge, source, target), source, target };
  const ariaLabel = `${edge.coordinate} ${edge.kind === 'implements' ? 'implements' : 'refers to'} ${edge.target}`;
  const flowEdge: LinkFlowEdge = {
    id: edge.id,
    type: 'link',
    source: edge.source,
    target: edge.target,
    data,
    ariaLabel,
    selectable: false,
  };
  edges.set(edge, flowEdge);
  return flowEdge;
}

function isSame(a: Rect, b: Rect): boolean {
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}
