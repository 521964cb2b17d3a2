import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactNode, useRef, useState } from 'react';
import { locate } from '../../../src/diagnostics/describeProblem';
import type { Problem } from '../../../src/diagnostics/problem';
import { reveal } from '../../canvas/camera';
import { showInEditor } from '../../editor/editorRequests';
import controls from '../../shell/controls.module.css';
import { Message } from '../../shell/Message';
import { SeverityIcon } from '../../shell/SeverityIcon';
import { design, useDesign } from '../../store';
import styles from './ProblemsPanel.module.css';

export function ProblemsPanel(): ReactNode {
  const problems = useDesign((state) => state.problems);
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- The React compiler is not in use.
  const rows = useVirtualizer({
    count: problems.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => 52,
  });
  return (
    <section className={controls.pane} aria-label="Problems">
      <div className={controls.tabs}>
        <h2 className={controls.tab} aria-current>
          Problems {problems.length > 0 && problems.length}
        </h2>
      </div>
      <div ref={scroller} className={styles.scroller}>
        {problems.length === 0 && <p className={controls.empty}>No problems.</p>}
        <ul className={styles.list} style={{ height: rows.getTotalSize() }}>
          {rows.getVirtualItems().map(({ index, start }) => (
            <li
              key={index}
              ref={rows.measureElement}
              data-index={index}
              style={{ translate: `0 ${start}px` }}
            >
              {problems[index] && <ProblemRow problem={problems[index]} />}
            </li>
          ))}
        </ul>
      </div>
    </section>
  );
}

function ProblemRow({ problem: { severity, message, places } }: { problem: Problem }): ReactNode {
  const [visits, setVisits] = useState(0);
  const shown = Math.max(0, visits - 1) % places.length;
  const place = places[shown];
  const line = useDesign(({ model }) => place && locate(model, place).line);
  // Each click goes on to the problem's next place.
  const visit = (): void => {
    const next = places[visits % places.length];
    if (!next) return;
    setVisits(visits + 1);
    design.showFile(next.file);
    showInEditor(next);
    if (next.coordinate) reveal(next.coordinate);
  };
  return (
    <button className={styles.problem} onClick={visit}>
      <SeverityIcon severity={severity} />
      <span>
        <Message text={message} />{' '}
        <small>
          {place && `${place.file}:${line ?? 1}`}
          {places.length > 1 && ` · ${shown + 1} of ${places.length} places`}
        </small>
      </span>
    </button>
  );
}
