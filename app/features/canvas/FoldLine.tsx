import type { ReactNode } from 'react';
import { type Card, describeFold } from '../../../src/diagram/card';
import { toggleFold } from '../../commands/focusCommands';
import { design, useDesign } from '../../state/design';
import { focusCanvas } from '../../state/focus';
import styles from './CardNode.module.css';

/** The last line of a long card, which unfolds and filters it. */
export function FoldLine({ card }: { card: Card }): ReactNode {
  const { id, foldedRows } = card;
  const filter = useDesign(({ diagram }) => diagram.viewState.filters.get(id) ?? '');
  const isUnfolded = useDesign(({ diagram }) => diagram.viewState.unfolded.has(id));
  const setFilter = (text: string): void =>
    design.setViewState({ filters: new Map(design.getState().diagram.viewState.filters).set(id, text) });
  return (
    <div className={`${styles.foot} ${styles.fold}`} data-quiet={!isUnfolded && filter === ''}>
      <button className="nodrag" tabIndex={-1} aria-expanded={isUnfolded} onClick={() => toggleFold(id)}>
        {isUnfolded ? `Fold${foldedRows > 0 ? ` (${foldedRows} filtered out)` : ''}` : describeFold(card)}
      </button>
      <input
        className="nodrag nopan"
        tabIndex={-1}
        aria-label={`Filter ${id}`}
        placeholder="Filter"
        value={filter}
        spellCheck={false}
        onChange={({ target }) => setFilter(target.value)}
        onKeyDown={({ key }) => {
          if (key === 'Escape') setFilter('');
          if (key === 'Escape' || key === 'Enter') focusCanvas();
        }}
      />
    </div>
  );
}
