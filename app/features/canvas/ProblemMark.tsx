import type { MouseEvent, ReactNode } from 'react';
import type { Severity } from '../../../src/diagnostics/problem';
import { useCanvas } from '../../state/canvas';
import { design } from '../../state/design';
import { showInEditor } from '../../state/editorRequests';
import { SeverityIcon } from '../../ui/SeverityIcon';
import styles from './CardNode.module.css';
import { loadQuickFixes } from './loadQuickFixes';

/** Marks a card or row that has problems. A click says what they are, and offers their fixes. */
export function ProblemMark({ coordinate, severity }: { coordinate: string; severity: Severity }): ReactNode {
  async function open({ currentTarget }: MouseEvent): Promise<void> {
    const { x, bottom } = currentTarget.getBoundingClientRect();
    design.select([coordinate], 'canvas');
    const found = (await loadQuickFixes(coordinate)).slice(0, 3);
    const show = found
      .slice(0, 1)
      .map(({ place }) => ({ label: 'Show in the editor', run: () => showInEditor(place) }));
    useCanvas.setState({
      menu: { at: { x, y: bottom }, label: 'Quick fixes', groups: [...found, { commands: show }] },
    });
  }
  return (
    <button
      className={`${styles.mark} nodrag`}
      tabIndex={-1}
      title="Show the problems and their quick fixes"
      aria-label={`Problems of ${coordinate}`}
      onClick={(event) => void open(event)}
      onDoubleClick={(event) => event.stopPropagation()}
    >
      <SeverityIcon severity={severity} />
    </button>
  );
}
