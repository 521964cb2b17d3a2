import type { NodeChangeset } from '@xyflow/react';
import type { MouseEvent, PointerEvent } from 'react';
import { cardOf } from '../../src/model/coordinates';
import { CARD_KINDS } from '../../src/model/kinds';
import { selectedIn } from '../../src/store/state';
import { type Command, isAvailable } from '../commands/command';
import { edgeCommands } from '../commands/edgeCommands';
import { addCommands } from '../commands/editCommands';
import { focusCommands } from '../commands/focusCommands';
import { focusCanvas, isInPopup, isInTextField } from '../commands/focus';
import { reviewCommands } from '../commands/reviewCommands';
import { selectionCommands } from '../commands/selectionCommands';
import { viewCommands } from '../commands/viewCommands';
import { usePanes } from '../shell/panes';
import { design } from '../store';
import { addCard } from './actions';
import { cardAt, enterRegion, jumpTo, pointAt, reveal } from './camera';
import { NOTHING_DRAGGED, selectEdge, useCanvas } from './canvasStore';
import type { CardFlowNode, LinkFlowEdge } from './elements';

/** An inherited row stands for the interface's field, which is where an edit of it belongs. */
function coordinateUnder({ target }: MouseEvent): string | undefined {
  const data =
    target instanceof Element ? target.closest<HTMLElement>('[data-coordinate]')?.dataset : undefined;
  return data?.inherited ?? data?.coordinate;
}

function isExtending(event: MouseEvent): boolean {
  return event.shiftKey || event.ctrlKey || event.metaKey;
}

function isAmongSeveral(coordinate: string): boolean {
  const { coordinates } = design.getState().selection;
  return coordinates.length > 1 && coordinates.includes(cardOf(coordinate));
}

/** Selects on the press, so that a drag moves what it started on. Pressing one of several cards keeps them all. */
export function onPress(event: PointerEvent): void {
  // The middle button pans.
  if (event.button === 1) return;
  if (isInTextField(event.target) || (event.target instanceof Element && event.target.closest('button')))
    return;
  // React Flow swallows the press, so focus would stay in the editor, or in a box that should commit.
  // A pointer needs no ring to show where it has clicked.
  focusCanvas({ focusVisible: false });
  const coordinate = usePanes.getState().isNarrow ? undefined : coordinateUnder(event);
  if (coordinate !== undefined && !isExtending(event) && !isAmongSeveral(coordinate))
    design.select([coordinate], 'canvas');
}

export function onCardClick(event: MouseEvent): void {
  const coordinate = coordinateUnder(event);
  // On a phone the press may have begun a pan, so it is the tap that selects, and that zooms in.
  if (coordinate !== undefined && usePanes.getState().isNarrow && !isInTextField(event.target)) {
    design.select([coordinate], 'canvas');
    reveal(coordinate);
  } else if (coordinate !== undefined && !isExtending(event) && isAmongSeveral(coordinate))
    design.select([coordinate], 'canvas');
}

/** A painted card is too small to work on, so a click on one zooms in. */
export function onPaneClick({ clientX, clientY }: MouseEvent): void {
  const point = pointAt(clientX, clientY);
  if (design.getState().selection.coordinates.length === 0 && enterRegion(point)) return;
  const painted = cardAt(point);
  if (painted === undefined) design.select([], 'canvas');
  else jumpTo(painted);
}

export function onEdgeClick(_: MouseEvent, { data }: LinkFlowEdge): void {
  if (data) selectEdge(data.edge);
}

/** The menu key has no pointer to go by, so its menu is for the selection, and opens there. */
export async function onContextMenu(event: MouseEvent): Promise<void> {
  if (isInTextField(event.target) || isInPopup(event.target)) return;
  event.preventDefault();
  const isByKey = event.target === event.currentTarget;
  const anchor = isByKey
    ? [...event.currentTarget.querySelectorAll('[aria-current=true]')].at(-1)?.getBoundingClientRect()
    : undefined;
  const at = anchor ? { x: anchor.x + 24, y: anchor.y + 24 } : { x: event.clientX, y: event.clientY };
  const isOnEdge = event.target instanceof Element && event.target.closest('[data-edge]') !== null;
  const listed = (record: Readonly<Record<string, Command>>): Command[] =>
    Object.values(record).filter(isAvailable);
  const { focus, fold, filter } = focusCommands;
  let groups: Command[][];
  if (isOnEdge) groups = [listed(edgeCommands)];
  else if (anchor ?? coordinateUnder(event))
    groups = [
      (await import('../commands/fixCommands'))
        .problemsAt(selectedIn(design.getState()) ?? '')
        .flatMap(({ commands }) => commands)
        .slice(0, 12),
      listed({ focus, fold, filter, query: reviewCommands.queryThis }),
      listed(selectionCommands),
      listed((await import('../commands/refactorCommands')).refactorCommands),
    ];
  else {
    const { x, y } = pointAt(at.x, at.y);
    const adding = CARD_KINDS.map((kind) => ({
      ...addCommands[kind],
      run: () => addCard(kind, { x: Math.round(x), y: Math.round(y) }),
    }));
    groups = [adding, [viewCommands.arrange, viewCommands.fit]];
  }
  useCanvas.setState({
    menu: { at, label: 'Actions', groups: groups.map((commands) => ({ commands })) },
  });
}

export function onNodesChange(changes: NodeChangeset<CardFlowNode>): void {
  const moves = changes
    .getByType('position')
    .flatMap(({ id, position }) =>
      position ? [[id, { x: Math.round(position.x), y: Math.round(position.y) }] as const] : [],
    );
  if (moves.length > 0) useCanvas.setState({ dragged: new Map(moves) });

  const picks = changes.getByType('select');
  const before = design.getState().selection.coordinates.map(cardOf);
  const after = new Set(before);
  for (const { id, selected } of picks) after[selected ? 'add' : 'delete'](id);
  // React Flow knows cards only, and must not widen a selected row to its card.
  if (after.size !== before.length || before.some((id) => !after.has(id)))
    design.select([...after], 'canvas');
}

export function onDragStop(): void {
  design.move(useCanvas.getState().dragged);
  useCanvas.setState({ dragged: NOTHING_DRAGGED });
}
