import { type ConnectionLineComponentProps, getBezierPath, Position } from '@xyflow/react';
import type { ReactNode } from 'react';
import { HEADER_HEIGHT, rowMiddle } from '../../../src/diagram/geometry';
import { rowOf } from '../../../src/model/coordinates';
import { useCanvas } from '../../state/canvas';
import { useDesign } from '../../state/design';
import type { CardFlowNode } from './nodes';

export function ConnectionLine({
  fromNode: { id, position, width = 0 },
  toX,
  toY,
}: ConnectionLineComponentProps<CardFlowNode>): ReactNode {
  const from = useCanvas((state) => state.connecting?.from ?? '');
  const row = useDesign(
    ({ diagram }) =>
      diagram.shown.get(id)?.rows.findIndex(({ coordinate }) => coordinate === rowOf(from)) ?? -1,
  );
  const sourceX = position.x + width;
  const [path] = getBezierPath({
    sourceX,
    sourceY: position.y + (row === -1 ? HEADER_HEIGHT / 2 : rowMiddle(row)),
    sourcePosition: Position.Right,
    targetX: toX,
    targetY: toY,
    targetPosition: toX > sourceX ? Position.Left : Position.Right,
  });
  return (
    <>
      <path d={path} fill="none" stroke="var(--focus)" strokeWidth={2} />
      <circle cx={toX} cy={toY} r={4} fill="var(--focus)" />
    </>
  );
}
