import type { NodeChangeset } from '@xyflow/react';
import type { MouseEvent, PointerEvent } from 'react';
import type { Rect } from '../../../src/diagram/geometry';
import { cardOf } from '../../../src/model/coordinates';
import { isInTextField } from '../../lib/eventTargets';
import { cardAt, enterRegion, isSeenFromAfar, jumpTo, pointAt, regionAt, reveal } from '../../state/camera';
import { NOTHING_DRAGGED, useCanvas } from '../../state/canvas';
import { design } from '../../state/design';
import { focusCanvas } from '../../state/focus';
import { usePanes } from '../../state/panes';
import type { CardFlowNode } from './nodes';
import { regionNamedAt } from './paintLabels';

/** An inherited row stands for the interface's field, which is where an edit of it belongs. */
export function coordinateUnder({ target }: MouseEvent): string | undefined {
  const data =
    target instanceof Element ? target.closest<HTMLElement>('[data-coordinate]')?.dataset : undefined;
  return data?.inherited ?? data?.coordinate;
}

export function isOnLine({ target }: MouseEvent): boolean {
  return target instanceof Element && target.closest('[data-edge]') !== null;
}

function isExtending(event: MouseEvent): boolean {
  return event.shiftKey || event.ctrlKey || event.metaKey;
}

function isAmongSeveral(coordinate: string): boolean {
  const { coordinates } = design.getState().selection;
  return coordinates.length > 1 && coordinates.includes(cardOf(coordinate));
}

/** By its name or, since a finger cannot aim at a speck, by any of it. */
function regionMeant({ clientX, clientY }: MouseEvent): Rect | undefined {
  if (!isSeenFromAfar()) return undefined;
  const point = pointAt(clientX, clientY);
  return regionNamedAt(point) ?? (usePanes.getState().isNarrow ? regionAt(point) : undefined);
}

/** From afar a click leads closer, whether what it meets is mounted or painted. */
export function onClickFromAfar(event: MouseEvent): void {
  const leadsOn = event.target instanceof Element && event.target.closest('[data-beyond]') !== null;
  if (!isSeenFromAfar() || isExtending(event) || leadsOn) return;
  const [region, coordinate] = [regionMeant(event), coordinateUnder(event)];
  if (region) enterRegion(region);
  else if (coordinate !== undefined) jumpTo(coordinate);
  else return;
  event.stopPropagation();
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
  const coordinate = usePanes.getState().isNarrow || regionMeant(event) ? undefined : coordinateUnder(event);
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
export function onPaneClick(event: MouseEvent): void {
  if (isOnLine(event)) return;
  const point = pointAt(event.clientX, event.clientY);
  const region = design.getState().selection.coordinates.length === 0 && regionAt(point);
  if (region) return enterRegion(region);
  const painted = cardAt(point);
  if (painted === undefined) design.select([], 'canvas');
  else jumpTo(painted);
}

/** A line notes for itself that it is hovered. */
export function onHover(event: PointerEvent): void {
  if (isOnLine(event)) return;
  const isResting = event.type === 'pointerover' && event.buttons === 0 && event.pointerType !== 'touch';
  const hovered = isResting ? coordinateUnder(event) : undefined;
  if (hovered !== useCanvas.getState().hovered) useCanvas.setState({ hovered });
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
