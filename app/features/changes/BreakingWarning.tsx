import type { ReactNode } from 'react';
import { useChanges } from '../../state/changes';
import { Message } from '../../ui/Message';
import { SeverityIcon } from '../../ui/SeverityIcon';
import styles from './BreakingWarning.module.css';

/** In the status bar: what the last edit on the canvas has broken. */
export function BreakingWarning(): ReactNode {
  const breakingWarning = useChanges((changesState) => changesState.breakingWarning);
  return (
    <span className={styles.breakingWarning} role="status">
      {breakingWarning && (
        <>
          <SeverityIcon severity="warning" />
          <span>
            <Message text={breakingWarning.message} />
          </span>
          <button onClick={() => void breakingWarning.action.run()}>{breakingWarning.action.label}</button>
        </>
      )}
    </span>
  );
}
