import type { ReactNode } from 'react';
import type { Highlights } from '../../state/changes';
import styles from './CardNode.module.css';

/** The members that a card has lost. One line fits in the gap below it, so highlighting moves no card and covers none. */
export function GhostRow({ id, changes }: { id: string; changes: Highlights }): ReactNode {
  const gone = [...changes]
    .filter(([coordinate, effect]) => effect === 'removed' && coordinate !== id)
    .map(([coordinate]) => coordinate.slice(id.length + 1).replace(':)', ''));
  if (gone.length === 0) return null;
  return (
    <div className={styles.row} data-change="removed" data-tight title={gone.join(', ')}>
      <s className={styles.name}>{gone.join(', ')}</s>
      <span className={styles.count}>{gone.length > 1 && gone.length} removed</span>
    </div>
  );
}
