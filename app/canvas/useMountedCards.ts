import { useMemo } from 'react';
import type { Card } from '../../src/diagram/card';
import { design, useDesign } from '../store';

const outlines = new WeakMap<Card, string>();

/** All that React Flow is told of a card. */
function outlineOf(card: Card): string {
  let outline = outlines.get(card);
  if (outline === undefined) {
    const edges = card.edges.map(({ id, row, coordinate }) => `${id} ${row ?? ''} ${coordinate}`);
    outlines.set(card, (outline = [card.width, card.height, card.foldedRows, ...edges].join()));
  }
  return outline;
}

/** The mounted cards. They keep their identity, and their older rows, while no size or edge changes. */
export function useMountedCards(mounted: ReadonlySet<string>): ReadonlyMap<string, Card> {
  const key = useDesign(({ diagram }) =>
    Array.from(mounted, (id) => {
      const card = diagram.shown.get(id);
      return card ? outlineOf(card) : '';
    }).join(';'),
  );
  // eslint-disable-next-line react-hooks/exhaustive-deps -- The key stands for the cards.
  return useMemo(() => design.getState().diagram.shown, [key, mounted]);
}
