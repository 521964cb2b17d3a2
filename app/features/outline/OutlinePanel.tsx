import { useVirtualizer } from '@tanstack/react-virtual';
import { ChevronDown, ChevronRight } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { cardOf } from '../../../src/model/coordinates';
import { selectedIn } from '../../../src/store/state';
import { describeKeys } from '../../lib/keys';
import { reveal } from '../../state/camera';
import { design, useDesign } from '../../state/design';
import { useDebounced } from '../../state/useDebounced';
import controls from '../../ui/controls.module.css';
import { Dot } from '../../ui/Dot';
import { listLines } from './lines';
import styles from './OutlinePanel.module.css';

const LINE_HEIGHT = 26;
const CURRENT_ID = 'outline-current';

const STEPS: Readonly<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 20,
  PageUp: -20,
  End: Infinity,
  Home: -Infinity,
};

export function OutlinePanel(): ReactNode {
  const model = useDebounced(useDesign((state) => state.model));
  const selected = useDesign(selectedIn) ?? '';
  const tones = useDesign(({ diagram }) => diagram.tones);
  const [filter, setFilter] = useState('');
  const [open, setOpen] = useState<ReadonlySet<string>>(new Set());
  const wanted = filter.trim().toLowerCase();
  const lines = useMemo(
    () => listLines(model, design.getState().diagram, wanted, open),
    [model, wanted, open],
  );
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- The React compiler is not in use.
  const rows = useVirtualizer({
    count: lines.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => LINE_HEIGHT,
    overscan: 8,
  });
  const current = lines.some(({ coordinate }) => coordinate === selected) ? selected : cardOf(selected);
  const currentIndex = lines.findIndex(({ coordinate }) => coordinate === current);
  useEffect(() => {
    if (currentIndex !== -1) rows.scrollToIndex(currentIndex);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Only a new selection scrolls.
  }, [current]);
  const toggle = (id: string): void =>
    setOpen(new Set(open.has(id) ? [...open].filter((other) => other !== id) : [...open, id]));
  const select = (coordinate: string): void => {
    design.select([coordinate], 'other');
    reveal(coordinate);
  };
  /** The list has the focus and not a line, which may be scrolled out of the page. */
  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    const line = step && lines[Math.max(0, Math.min(lines.length - 1, currentIndex + step))];
    if (line) select(line.coordinate);
    else if (event.key === (open.has(cardOf(current)) ? 'ArrowLeft' : 'ArrowRight')) toggle(cardOf(current));
    else return;
    event.preventDefault();
    scroller.current?.focus();
  }
  function onFilterKeyDown(event: KeyboardEvent): void {
    const best =
      lines.find(({ name }) => name.toLowerCase() === wanted) ??
      lines.find(({ name }) => name.toLowerCase().includes(wanted));
    if (event.key === 'Enter' && best) select(best.coordinate);
    else if (event.key === 'ArrowDown') onKeyDown(event);
  }

  return (
    <>
      <div className={styles.filter}>
        <input
          className={controls.field}
          aria-label="Filter the outline"
          placeholder="Filter by name"
          value={filter}
          spellCheck={false}
          onChange={({ target }) => setFilter(target.value)}
          onKeyDown={onFilterKeyDown}
        />
      </div>
      <div
        ref={scroller}
        className={styles.scroller}
        role="group"
        aria-label="Types"
        aria-activedescendant={rows.getVirtualIndexes().includes(currentIndex) ? CURRENT_ID : undefined}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        {lines.length === 0 && (
          <p className={controls.empty}>
            {filter
              ? `No name matches. ${describeKeys('Mod+K')} also finds near misses and descriptions.`
              : 'Types are listed here once you add some.'}
          </p>
        )}
        <ul style={{ height: rows.getTotalSize() }}>
          {rows.getVirtualItems().map(({ index, start }) => {
            const { coordinate = '', name, detail, members } = lines[index] ?? {};
            const Chevron = open.has(coordinate) ? ChevronDown : ChevronRight;
            return (
              <li
                key={index}
                id={index === currentIndex ? CURRENT_ID : undefined}
                style={{ top: start, height: LINE_HEIGHT }}
                aria-current={coordinate === current}
              >
                {members ? (
                  <button
                    className={styles.toggle}
                    tabIndex={-1}
                    aria-label={`Members of ${coordinate}`}
                    title="Show or hide its members"
                    aria-expanded={open.has(coordinate)}
                    onClick={() => toggle(coordinate)}
                  >
                    <Chevron size={13} />
                  </button>
                ) : (
                  <span className={styles.toggle} />
                )}
                <button
                  className={styles.name}
                  tabIndex={-1}
                  data-member={members === undefined}
                  onClick={() => select(coordinate)}
                >
                  {members !== undefined && <Dot tone={tones.get(coordinate) ?? 'scalar'} />}
                  <span>{name}</span>
                  <small>{detail}</small>
                </button>
              </li>
            );
          })}
        </ul>
      </div>
    </>
  );
}
