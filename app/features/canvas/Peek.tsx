import { flip, offset, shift, useFloating } from '@floating-ui/react-dom';
import { type ReactNode, useLayoutEffect } from 'react';
import type { Card } from '../../../src/diagram/card';
import { type Diagram, wholeCard } from '../../../src/diagram/diagram';
import { useCanvas } from '../../state/canvas';
import { useDesign } from '../../state/design';
import styles from './CardNode.module.css';

const MIDDLEWARE = [offset(12), flip({ padding: 8 }), shift({ padding: 8, crossAxis: true })];
const MOST_CARDS = 3;
/** For all the cards together. */
const MOST_ROWS = 14;

/** The folded cards of a row, at full size whatever the zoom, for as long as the pointer or the keys rest on it. */
export function Peek(): ReactNode {
  const peek = useCanvas((state) =>
    state.editing || state.menu || state.dragged.size > 0 ? undefined : state.peek,
  );
  const diagram = useDesign((state) => peek && state.diagram);
  const cards = diagram
    ? (peek?.names ?? []).flatMap((id) => (diagram.shown.has(id) ? [] : (wholeCard(diagram, id) ?? [])))
    : [];
  return (
    peek &&
    diagram &&
    cards.length > 0 && <Popup key={peek.row} row={peek.row} cards={cards} diagram={diagram} />
  );
}

function Popup({
  row,
  cards,
  diagram,
}: {
  row: string;
  cards: readonly Card[];
  diagram: Diagram;
}): ReactNode {
  const {
    refs: { setFloating, setReference },
    floatingStyles,
    isPositioned,
  } = useFloating({ placement: 'right-start', middleware: MIDDLEWARE });
  useLayoutEffect(
    () => setReference(document.querySelector(`[data-coordinate="${row}"]`)),
    [row, setReference],
  );
  const shown = cards.slice(0, MOST_CARDS);
  return (
    <div
      ref={setFloating}
      className={styles.peek}
      style={floatingStyles}
      role="tooltip"
      data-placed={isPositioned}
    >
      {shown.map((card) => (
        <StillCard
          key={card.id}
          card={card}
          tones={diagram.tones}
          most={Math.floor(MOST_ROWS / shown.length)}
        />
      ))}
      <p>
        {cards.length > shown.length && `And ${cards.length - shown.length} more. `}
        Click the name, or press <kbd>B</kbd> on its row, to keep it on the canvas.
      </p>
    </div>
  );
}

function StillCard({ card, tones, most }: { card: Card; tones: Diagram['tones']; most: number }): ReactNode {
  const rows = card.rows.slice(0, most);
  const rest = card.rows.length + card.foldedRows - rows.length;
  return (
    <div
      className={styles.card}
      style={{ color: `var(--${card.tone})` }}
      data-coordinate={card.id}
      data-bare={rows.length === 0}
    >
      <div className={styles.header}>
        <span className={styles.title}>{card.id}</span>
        <span className={styles.label}>{card.label}</span>
      </div>
      {rows.map(({ coordinate, name, type, target }, index) => (
        <div key={index} className={styles.row} data-coordinate={coordinate} data-tight>
          <span className={styles.name}>{name}</span>
          <span className={styles.type} style={{ color: `var(--${tones.get(target ?? '') ?? 'muted'})` }}>
            {type}
          </span>
        </div>
      ))}
      {rest > 0 && <div className={styles.note}>{rest} more</div>}
    </div>
  );
}
