import { useVirtualizer } from '@tanstack/react-virtual';
import { ChevronDown, ChevronRight } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { listTree } from '../../../src/text/pathTree';
import { design, useDesign } from '../../state/design';
import { SeverityIcon } from '../../ui/SeverityIcon';
import styles from './FileBar.module.css';

const ROW_HEIGHT = 24;

export function FileTree({ names, activeFile }: { names: readonly string[]; activeFile: string }): ReactNode {
  const [closed, setClosed] = useState<ReadonlySet<string>>(new Set());
  const entries = useMemo(() => listTree(names, closed), [names, closed]);
  const problems = useDesign((state) => state.checkedProblems);
  const faulty = useMemo(
    () =>
      new Set(
        problems.flatMap(({ severity, places }) =>
          severity === 'error' ? places.map(({ file }) => file) : [],
        ),
      ),
    [problems],
  );
  const scroller = useRef<HTMLElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- The React compiler is not in use.
  const rows = useVirtualizer({
    count: entries.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
  });
  const height = rows.scrollRect?.height;
  const activeIndex = entries.findIndex(({ path }) => path === activeFile);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- Closing a folder must not scroll.
  useEffect(() => rows.scrollToIndex(Math.max(0, activeIndex)), [activeFile, height]);
  const toggle = (path: string): void =>
    setClosed(new Set(closed.has(path) ? [...closed].filter((other) => other !== path) : [...closed, path]));

  return (
    <nav ref={scroller} className={styles.tree} aria-label="All files">
      <div style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index, start }) => {
          const { path = '', label, depth = 0, isFolder } = entries[index] ?? {};
          const Chevron = closed.has(path) ? ChevronRight : ChevronDown;
          return (
            <button
              key={path}
              style={{ top: start, height: ROW_HEIGHT, paddingLeft: 14 + depth * 16 }}
              title={path}
              aria-expanded={isFolder ? !closed.has(path) : undefined}
              aria-current={path === activeFile}
              onClick={() => (isFolder ? toggle(path) : design.showFile(path))}
            >
              {isFolder && <Chevron size={13} />}
              <span>{label}</span>
              {faulty.has(path) && <SeverityIcon severity="error" />}
            </button>
          );
        })}
      </div>
    </nav>
  );
}
