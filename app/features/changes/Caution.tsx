import type { ReactNode } from 'react';
import { useReview } from '../../state/changes';
import { Message } from '../../ui/Message';
import { SeverityIcon } from '../../ui/SeverityIcon';
import styles from './Caution.module.css';

/** In the status bar: what the last edit on the canvas has broken. */
export function Caution(): ReactNode {
  const caution = useReview((review) => review.caution);
  return (
    <span className={styles.caution} role="status">
      {caution && (
        <>
          <SeverityIcon severity="warning" />
          <span>
            <Message text={caution.message} />
          </span>
          <button onClick={() => void caution.action.run()}>{caution.action.label}</button>
        </>
      )}
    </span>
  );
}
