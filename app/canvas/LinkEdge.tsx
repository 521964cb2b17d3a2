import type { EdgeProps } from '@xyflow/react';
import { memo, type ReactNode } from 'react';
import { curveToSvg, DASHES, headToSvg } from '../../src/diagram/edgePath';
import { EDGE_COLOURS } from '../../src/diagram/palette';
import { rowOf } from '../../src/model/coordinates';
import { selectedIn } from '../../src/store/state';
import { useDesign } from '../store';
import type { LinkFlowEdge } from './elements';
import { useSelectedEdge } from './useSelectedEdge';

export const LinkEdge = memo(function LinkEdge({ data }: EdgeProps<LinkFlowEdge>): ReactNode {
  const isOfRow = useDesign(
    (state) => data?.edge.row !== undefined && rowOf(selectedIn(state) ?? '') === rowOf(data.edge.coordinate),
  );
  const isSelected = useSelectedEdge(({ id }) => id === data?.edge.id) !== undefined;
  if (!data) return null;
  const { edge, path } = data;
  const isLit = isOfRow || data.isLit;
  const colour = `var(--${isLit && edge.kind === 'field' ? 'focus' : EDGE_COLOURS[edge.kind]})`;
  return (
    <g
      data-edge={edge.kind}
      stroke={colour}
      strokeWidth={isSelected ? 3 : isOfRow ? 2 : 1.3}
      strokeLinejoin="round"
    >
      <path d={curveToSvg(path)} fill="none" strokeDasharray={DASHES[edge.kind].join(' ') || undefined} />
      <path
        d={curveToSvg(path)}
        fill="none"
        stroke="transparent"
        strokeWidth={14}
        pointerEvents="stroke"
        cursor="pointer"
      />
      <path d={headToSvg(path)} fill={edge.kind === 'implements' ? 'var(--ground)' : colour} />
    </g>
  );
});
