import type { Card } from '../../../src/diagram/card';
import { boundsOf } from '../../../src/diagram/geometry';
import { MOST_PLACED_ONE_BY_ONE, placeNewCards } from '../../../src/diagram/placement';
import { hasOwnLayout, type ViewState } from '../../../src/diagram/view';
import { type DesignState, selectedIn } from '../../../src/store/state';
import { positionsIn, rectsIn } from '../../../src/store/viewing';
import { arrange, isSameView, requestLayout } from '../../commands/actions/arrange';
import { keepCardInView, moveTo, reveal, showPicture } from '../../state/camera';
import { useCanvas } from '../../state/canvas';
import { design } from '../../state/design';

const GROUP_GAP = 160;

function unplacedIn(state: DesignState): Map<string, Card> {
  const positions = positionsIn(state);
  const unplaced = new Map<string, Card>();
  for (const [id, card] of state.diagram.shown) if (!positions.has(id)) unplaced.set(id, card);
  return unplaced;
}

/** Lays out cards that have no position, as on opening or after a large paste, beside those that have. */
async function placeAsGroup(unplaced: ReadonlyMap<string, Card>): Promise<void> {
  const laidOut = await requestLayout(unplaced);
  if (!laidOut) return;
  const state = design.getState();
  const taken = boundsOf(rectsIn(state).values());
  const [left, top] = taken ? [taken.x + taken.width + GROUP_GAP, taken.y] : [0, 0];
  const fresh = [...laidOut].filter(([id]) => !positionsIn(state).has(id));
  design.place(
    new Map(fresh.map(([id, position]) => [id, { ...position, x: position.x + left, y: position.y + top }])),
  );
  // Someone may have jumped to a type while its place was being worked out.
  const wanted =
    state.selection.origin === 'other' && !hasOwnLayout(state.diagram.viewState)
      ? selectedIn(state)
      : undefined;
  if (wanted === undefined) showPicture();
  else reveal(wanted);
}

function placeOneByOne(): void {
  const state = design.getState();
  design.place(placeNewCards(state.diagram, positionsIn(state), state.visibleArea));
}

/** Moves the camera to a view that has its positions. A level is seen as it was left. */
function showView(before: ViewState): void {
  const { shown, viewState } = design.getState().diagram;
  const left = useCanvas.getState().leftViewports[viewState.level];
  const centre = before.focus?.centre ?? '';
  if (viewState.focus) keepCardInView(viewState.focus.expanded.at(-1) ?? '');
  else if (shown.has(centre)) reveal(centre);
  else if (left && viewState.level !== before.level) moveTo(left);
  else showPicture();
}

/** Gives every card that is drawn a position. */
export function keepArranged(): void {
  design.subscribe((state, previous) => {
    const { tones, viewState, shown, shape } = state.diagram;
    const before = previous.diagram.viewState;
    const isNewView = !isSameView(viewState, before) || state.id !== previous.id;
    const isSame =
      tones === previous.diagram.tones && viewState === before && shape === previous.diagram.shape;
    if (isSame && !isNewView && positionsIn(state) === positionsIn(previous)) return;
    const isSwitched = isNewView && state.id === previous.id;
    if (isSwitched && !hasOwnLayout(before))
      useCanvas.setState(({ leftViewports, viewport }) => ({
        leftViewports: { ...leftViewports, [before.level]: viewport },
      }));
    const unplaced = unplacedIn(state);
    if (unplaced.size > 0 && !isNewView && useCanvas.getState().isArranging) return;
    if (unplaced.size === 0 || (unplaced.size <= MOST_PLACED_ONE_BY_ONE && unplaced.size < shown.size)) {
      // After the other subscribers have seen this state.
      if (unplaced.size > 0) queueMicrotask(placeOneByOne);
      if (isSwitched) queueMicrotask(() => showView(before));
    } else if (viewState.options !== before.options && unplaced.size < shown.size) void arrange();
    else void placeAsGroup(unplaced);
  });
}
