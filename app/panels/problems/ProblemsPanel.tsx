import { useVirtualizer } from '@tanstack/react-virtual';
import { SlidersHorizontal } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { textCommands } from '../../commands/textCommands';
import { CommandButton } from '../../shell/CommandButton';
import controls from '../../shell/controls.module.css';
import { useDesign } from '../../store';
import { ProblemRow } from './ProblemRow';
import styles from './ProblemsPanel.module.css';

export function ProblemsPanel(): ReactNode {
  const problems = useDesign((state) => state.checkedProblems);
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- The React compiler is not in use.
  const rows = useVirtualizer({
    count: problems.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => 72,
  });
  return (
    <section className={controls.pane} aria-label="Problems">
      <div className={controls.tabs}>
        <h2 className={controls.tab} aria-current>
          Problems {problems.length > 0 && problems.length}
        </h2>
        <span className={controls.tabsEnd}>
          <CommandButton command={textCommands.advice} icon={<SlidersHorizontal size={14} />} />
        </span>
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
              {problems[index] && <ProblemRow problem={problems[index]} index={index} />}
            </li>
          ))}
        </ul>
      </div>
    </section>
  );
}
