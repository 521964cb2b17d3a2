import type { ReactNode } from 'react';
import type { Edge } from '../../src/diagram/card';
import { pathOf } from '../../src/diagram/edgePath';
import { rectAt } from '../../src/diagram/geometry';
import { useDesign } from '../store';
import { ConnectHandle } from './ConnectHandle';

/** The dot on the head of the selected edge. React Flow wants handles inside a node, so it belongs to the edge's source. */
export function EdgeEndHandle({ edge }: { edge: Edge }): ReactNode {
  const cards = useDesign(({ diagram }) => diagram.cards);
  const positions = useDesign((state) => state.positions);
  const [source, target] = [edge.source, edge.target].map((id) => {
    const [card, position] = [cards.get(id), positions.get(id)];
    return card && position && rectAt(position, card);
  });
  if (!source || !target) return null;
  const [, , , end] = pathOf(edge, source, target).curve;
  return (
    <ConnectHandle
      from={edge.coordinate}
      edge={edge}
      at={{ x: end.x - source.x, y: end.y - source.y }}
      hint="Drag to point the edge at another type"
    />
  );
}
