import type { Change } from '../../../src/changes/change';
import { cardOf, rowOf } from '../../../src/model/coordinates';
import { useReview, withCards } from '../../state/changes';
import { design } from '../../state/design';

/** Keeps the canvas in step with the changes, as the switches ask. */
export function keepPainted(): void {
  useReview.subscribe((review, previous) => {
    if (
      review.changes !== previous.changes ||
      review.isPainted !== previous.isPainted ||
      review.showsOnlyChanged !== previous.showsOnlyChanged
    )
      paint();
  });
}

function paint(): void {
  const { changes, isPainted, showsOnlyChanged } = useReview.getState();
  const paints = new Map<string, Map<string, Change['effect']>>();
  for (const { coordinate, effect } of withCards(changes)) {
    const [card, row] = [cardOf(coordinate), rowOf(coordinate)];
    const marks = paints.get(card) ?? new Map([[card, 'changed']]);
    // That a thing came or went says more than that it changed.
    if ((marks.get(row) ?? 'changed') === 'changed') marks.set(row, row === coordinate ? effect : 'changed');
    paints.set(card, marks);
  }
  const ghosts = isPainted
    ? [...paints].filter(([id, marks]) => marks.get(id) === 'removed').map(([id]) => id)
    : [];
  const only = showsOnlyChanged ? new Set(paints.keys()) : undefined;
  const { lens } = design.getState().diagram;
  if (only ?? lens.only ?? ghosts.join() !== lens.ghosts.join()) design.look({ ghosts, only });
  if (isPainted || useReview.getState().paints.size > 0)
    useReview.setState({ paints: isPainted ? paints : new Map() });
}
