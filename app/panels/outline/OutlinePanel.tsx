import { useVirtualizer } from '@tanstack/react-virtual';
import { ChevronDown, ChevronRight } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import type { Diagram } from '../../../src/diagram/diagram';
import { CARD_KINDS, keywordOf } from '../../../src/model/kinds';
import type { Model } from '../../../src/model/model';
import { printType } from '../../../src/model/parts';
import { cardOf } from '../../../src/model/coordinates';
import { selectedIn } from '../../../src/store/state';
import { useResting } from '../../shell/useResting';
import { reveal } from '../../canvas/camera';
import controls from '../../shell/controls.module.css';
import { Dot } from '../../shell/Dot';
import { design, useDesign } from '../../store';
import styles from './OutlinePanel.module.css';

const LINE_HEIGHT = 26;

interface Line {
  readonly coordinate: string;
  readonly name: string;
  readonly detail: string;
  /** `undefined` on a member's line. */
  readonly members?: number;
}

/** Roots first, then by kind and name. */
function listLines(model: Model, { cards }: Diagram, filter: string, open: ReadonlySet<string>): Line[] {
  const rank = (id: string): number =>
    cards.get(id)?.root ? -1 : CARD_KINDS.findIndex((kind) => kind === cards.get(id)?.kind);
  return [...model.definitions.values()]
    .filter(({ coordinate }) => coordinate.toLowerCase().includes(filter))
    .sort((a, b) => rank(a.coordinate) - rank(b.coordinate) || (a.coordinate < b.coordinate ? -1 : 1))
    .flatMap(({ coordinate, kind, members }) => [
      {
        coordinate,
        name: coordinate,
        detail: cards.get(coordinate)?.root ? 'root' : keywordOf(kind),
        members: members.length,
      },
      ...(open.has(coordinate) ? members : []).map((member) => ({
        coordinate: member.coordinate,
        name: member.name,
        detail: member.type ? printType(member.type) : '',
      })),
    ]);
}

export function OutlinePanel(): ReactNode {
  const model = useResting(useDesign((state) => state.model));
  const selected = useDesign(selectedIn) ?? '';
  const tones = useDesign(({ diagram }) => diagram.tones);
  const [filter, setFilter] = useState('');
  const [open, setOpen] = useState<ReadonlySet<string>>(new Set());
  const lines = useMemo(
    () => listLines(model, design.getState().diagram, filter.trim().toLowerCase(), open),
    [model, filter, open],
  );
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- The React compiler is not in use.
  const rows = useVirtualizer({
    count: lines.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => LINE_HEIGHT,
    overscan: 8,
  });
  const current = open.has(cardOf(selected)) ? selected : cardOf(selected);
  useEffect(() => {
    const index = lines.findIndex(({ coordinate }) => coordinate === current);
    if (index !== -1) rows.scrollToIndex(index);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Only a new selection scrolls.
  }, [current]);
  const toggle = (id: string): void =>
    setOpen(new Set(open.has(id) ? [...open].filter((other) => other !== id) : [...open, id]));
  const select = (coordinate: string): void => {
    design.select([coordinate], 'other');
    reveal(coordinate);
  };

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
        />
      </div>
      <div ref={scroller} className={styles.scroller}>
        {lines.length === 0 && (
          <p className={controls.empty}>
            {filter ? 'No name matches.' : 'Types are listed here once you add some.'}
          </p>
        )}
        <ul style={{ height: rows.getTotalSize() }}>
          {rows.getVirtualItems().map(({ index, start }) => {
            const { coordinate = '', name, detail, members } = lines[index] ?? {};
            const Chevron = open.has(coordinate) ? ChevronDown : ChevronRight;
            return (
              <li
                key={index}
                style={{ top: start, height: LINE_HEIGHT }}
                aria-current={coordinate === current}
              >
                {members ? (
                  <button
                    className={styles.toggle}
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
