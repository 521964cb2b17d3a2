import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactNode, useRef } from 'react';
import controls from './controls.module.css';
import styles from './VirtualList.module.css';

interface Props<Item> {
  readonly items: readonly Item[];
  readonly empty: string;
  readonly children: (item: Item, index: number) => ReactNode;
}

/** A long list of entries of any height, of which only those in view are drawn. */
export function VirtualList<Item>({ items, empty, children }: Props<Item>): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- The React compiler is not in use.
  const rows = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => 72,
    // Shift+Tab enters at the last entry that is drawn.
    overscan: 6,
  });
  return (
    <div ref={scroller} className={styles.scroller}>
      {items.length === 0 && <p className={controls.empty}>{empty}</p>}
      <ul className={styles.list} style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index, start }) => (
          <li key={index} ref={rows.measureElement} data-index={index} style={{ translate: `0 ${start}px` }}>
            {children(items[index] as Item, index)}
          </li>
        ))}
      </ul>
    </div>
  );
}
