import { useEdge } from '@xyflow/react';
import type { ReactNode } from 'react';
import type { Edge } from '../../src/diagram/card';
import { ConnectHandle } from './ConnectHandle';
import type { LinkFlowEdge } from './elements';

/** The dot on the head of the selected edge. React Flow wants handles inside a node, so it belongs to the edge's source. */
export function EdgeEndHandle({ edge }: { edge: Edge }): ReactNode {
  const drawn = useEdge<LinkFlowEdge>(edge.id)?.data;
  const end = drawn?.path.curves.at(-1)?.[2];
  if (!drawn || !end) return null;
  const at = { x: end.x - drawn.source.x, y: end.y - drawn.source.y };
  return (
    <ConnectHandle from={edge.coordinate} edge={edge} at={at} hint="Drag to point the edge at another type" />
  );
}
