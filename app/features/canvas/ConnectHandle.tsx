import { Handle, Position } from '@xyflow/react';
import type { ReactNode } from 'react';
import type { Edge } from '../../../src/diagram/edges';
import type { Point } from '../../../src/diagram/geometry';
import { focusCanvas } from '../../state/focus';
import styles from './CardNode.module.css';
import { noteLineStart } from './connecting';

interface Props {
  readonly from: string;
  /** Without one, no line can be drawn from here. */
  readonly hint: string | undefined;
  /** For the dot on the head of a selected edge: the edge, and where that is from the card's corner. */
  readonly edge?: Edge;
  readonly at?: Point;
}

/**
 * The dot that a line is dragged from. To React Flow all of a card's dots are one handle, since
 * edges take their ends from the diagram's geometry; which dot it was is noted here.
 */
export function ConnectHandle({ from, hint, edge, at }: Props): ReactNode {
  return (
    <Handle
      type="source"
      position={Position.Right}
      className={styles.handle}
      style={at && { left: at.x, top: at.y, right: 'auto', transform: 'translate(-50%, -50%)' }}
      title={hint}
      data-connect-from={hint && (edge ? 'the edge' : from)}
      isConnectable={hint !== undefined}
      isConnectableStart={hint !== undefined}
      isConnectableEnd={false}
      onPointerDown={(event) => {
        // The canvas would take the press for a click on the card, and drop the selected edge.
        event.stopPropagation();
        focusCanvas();
        noteLineStart({ from, edge });
      }}
    />
  );
}
