import type { MouseEvent, ReactNode } from 'react';
import type { Severity } from '../../../src/diagnostics/problem';
import { problemsAt } from '../../commands/fixCommands';
import { useCanvas } from '../../state/canvas';
import { design } from '../../state/design';
import { showInEditor } from '../../state/editorRequests';
import { SeverityIcon } from '../../ui/SeverityIcon';
import styles from './CardNode.module.css';

/** Marks a card or row that has problems. A click says what they are, and offers their fixes. */
export function ProblemMark({ coordinate, severity }: { coordinate: string; severity: Severity }): ReactNode {
  function open({ currentTarget }: MouseEvent): void {
    const { x, bottom } = currentTarget.getBoundingClientRect();
    design.select([coordinate], 'canvas');
    const found = problemsAt(coordinate).slice(0, 3);
    const show = found
      .slice(0, 1)
      .map(({ place }) => ({ label: 'Show in the editor', run: () => showInEditor(place) }));
    useCanvas.setState({
      menu: { at: { x, y: bottom }, label: 'Fixes', groups: [...found, { commands: show }] },
    });
  }
  return (
    <button
      className={`${styles.mark} nodrag`}
      tabIndex={-1}
      title="Show the problems and their fixes"
      aria-label={`Problems of ${coordinate}`}
      onClick={open}
      onDoubleClick={(event) => event.stopPropagation()}
    >
      <SeverityIcon severity={severity} />
    </button>
  );
}
