import { type Node as FlowNode, Position } from '@xyflow/react';
import type { Card } from '../../../src/diagram/card';
import { HEADER_HEIGHT, type Rect } from '../../../src/diagram/geometry';
import styles from './Canvas.module.css';
import type { Scene } from './scene';

export type CardFlowNode = FlowNode<Record<string, never>, 'card'>;

// React Flow redraws a node whenever its object is new, so unchanged ones are handed back as they were.
const nodes = new WeakMap<Card, CardFlowNode>();

export function toNodes({ cards, rects, mounted, selected, lit }: Scene): CardFlowNode[] {
  return [...mounted].flatMap((id) => {
    const [card, rect] = [cards.get(id), rects.get(id)];
    return card && rect ? toNode(card, rect, selected.has(id), lit?.has(id) === false) : [];
  });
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
    zIndex: selected ? 1 : 0,
  };
  nodes.set(card, node);
  return node;
}
