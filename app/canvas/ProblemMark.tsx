import type { MouseEvent, ReactNode } from 'react';
import type { Severity } from '../../src/diagnostics/problem';
import { isWithin } from '../../src/model/uses';
import { showInEditor } from '../editor/editorRequests';
import { SeverityIcon } from '../shell/SeverityIcon';
import { design } from '../store';
import { useCanvas } from './canvasStore';
import styles from './CardNode.module.css';

/** Marks a card or row that has problems. A click says what they are, and offers their fixes. */
export function ProblemMark({ coordinate, severity }: { coordinate: string; severity: Severity }): ReactNode {
  async function open({ currentTarget }: MouseEvent): Promise<void> {
    const { x, bottom } = currentTarget.getBoundingClientRect();
    const { fixCommandsAt } = await import('../commands/fixCommands');
    const found = design.getState().problems.flatMap(({ message, places }) => {
      const place = places.find((candidate) => isWithin(candidate.coordinate ?? '', coordinate));
      return place ? [{ message, place }] : [];
    });
    const show = found
      .slice(0, 1)
      .map(({ place }) => ({ label: 'Show in the editor', run: () => showInEditor(place) }));
    const messages = found.slice(0, 3).map(({ message }) => message);
    useCanvas.setState({
      menu: { at: { x, y: bottom }, label: 'Fixes', messages, groups: [fixCommandsAt(coordinate), show] },
    });
  }
  return (
    <button
      className={`${styles.mark} nodrag`}
      tabIndex={-1}
      title="Show the problems and their fixes"
      aria-label={`Problems of ${coordinate}`}
      onClick={(event) => void open(event)}
      onDoubleClick={(event) => event.stopPropagation()}
    >
      <SeverityIcon severity={severity} />
    </button>
  );
}
