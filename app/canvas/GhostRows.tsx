import type { ReactNode } from 'react';
import type { Paint } from '../panels/changes/review';
import styles from './CardNode.module.css';

const MOST_SHOWN = 4;

/** The members that a card has lost. They hang below it, so painting changes no geometry. */
export function GhostRows({ id, paint }: { id: string; paint: Paint }): ReactNode {
  const gone = [...paint]
    .filter(([coordinate, effect]) => effect === 'removed' && coordinate !== id)
    .map(([coordinate]) => coordinate.slice(id.length + 1).replace(':)', ''));
  const lines =
    gone.length > MOST_SHOWN
      ? [...gone.slice(0, MOST_SHOWN - 1), `${gone.length - MOST_SHOWN + 1} more`]
      : gone;
  return lines.map((line) => (
    <div key={line} className={styles.row} data-change="removed">
      <s>{line}</s>
      <span className={styles.type}>removed</span>
    </div>
  ));
}
