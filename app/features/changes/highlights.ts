import type { Change } from '../../../src/changes/change';
import { cardOf, rowOf } from '../../../src/model/coordinates';
import { useChanges, withCards } from '../../state/changes';
import { design } from '../../state/design';

/** Keeps the canvas in step with the changes, as the switches ask. */
export function keepHighlighted(): void {
  useChanges.subscribe((changesState, previous) => {
    if (
      changesState.changes !== previous.changes ||
      changesState.isHighlighted !== previous.isHighlighted ||
      changesState.showsOnlyChanged !== previous.showsOnlyChanged
    )
      highlight();
  });
}

function highlight(): void {
  const { changes, isHighlighted, showsOnlyChanged } = useChanges.getState();
  const highlights = new Map<string, Map<string, Change['effect']>>();
  for (const { coordinate, effect } of withCards(changes)) {
    const [card, row] = [cardOf(coordinate), rowOf(coordinate)];
    const marks = highlights.get(card) ?? new Map([[card, 'changed']]);
    // That a thing came or went says more than that it changed.
    if ((marks.get(row) ?? 'changed') === 'changed') marks.set(row, row === coordinate ? effect : 'changed');
    highlights.set(card, marks);
  }
  const ghosts = isHighlighted
    ? [...highlights].filter(([id, marks]) => marks.get(id) === 'removed').map(([id]) => id)
    : [];
  const only = showsOnlyChanged ? new Set(highlights.keys()) : undefined;
  const { viewState } = design.getState().diagram;
  if (only ?? viewState.only ?? ghosts.join() !== viewState.ghosts.join())
    design.setViewState({ ghosts, only });
  if (isHighlighted || useChanges.getState().highlights.size > 0)
    useChanges.setState({ highlights: isHighlighted ? highlights : new Map() });
}
