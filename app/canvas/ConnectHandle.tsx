import { Handle, Position } from '@xyflow/react';
import type { ReactNode } from 'react';
import styles from './CardNode.module.css';
import { noteLineStart } from './connecting';

/**
 * The dot that a line is dragged from. To React Flow all of a card's dots are one handle, since
 * edges take their ends from the diagram's geometry; which dot it was is noted here.
 */
export function ConnectHandle({ from, hint }: { from: string; hint: string | undefined }): ReactNode {
  return (
    <Handle
      type="source"
      position={Position.Right}
      className={styles.handle}
      title={hint}
      data-connect-from={hint && from}
      isConnectable={hint !== undefined}
      isConnectableStart={hint !== undefined}
      isConnectableEnd={false}
      onPointerDown={() => noteLineStart(from)}
    />
  );
}
