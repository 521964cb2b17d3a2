import type { ReactNode } from 'react';
import type { Edge } from '../../../src/diagram/edges';
import { positionsIn } from '../../../src/store/viewing';
import { useCanvas } from '../../state/canvas';
import { useDesign } from '../../state/design';
import { ConnectHandle } from './ConnectHandle';

/** The dot on the head of the selected edge. React Flow wants handles inside a node, so it belongs to the edge's source. */
export function EdgeEndHandle({ edge }: { edge: Edge }): ReactNode {
  const head = useCanvas((state) => state.selectedHead);
  const corner = useDesign((state) => positionsIn(state).get(edge.source));
  if (!head || !corner || edge.via !== undefined) return null;
  const at = { x: head.x - corner.x, y: head.y - corner.y };
  return (
    <ConnectHandle from={edge.coordinate} edge={edge} at={at} hint="Drag to point the line at another type" />
  );
}
