import type { Card } from '../../src/diagram/card';
import { boundsOf, type Position, type Positions } from '../../src/diagram/geometry';
import { toLayoutGraph } from '../../src/diagram/layout/graph';
import { hasOwnLayout } from '../../src/diagram/view';
import { findPlace, MOST_PLACED_ONE_BY_ONE } from '../../src/diagram/placement';
import { type DesignState, selectedIn } from '../../src/store/state';
import { positionsIn, rectsIn } from '../../src/store/viewing';
import { messageOf } from '../../src/text/wording';
import { notify } from '../shell/notices';
import { design } from '../store';
import { reveal, showOverview } from './camera';
import { useCanvas } from './canvasStore';

const GROUP_GAP = 160;

let lastRequest = 0;

/** `undefined` if it failed, or a newer request or another design or focus has taken its place. */
async function requestLayout(cards: ReadonlyMap<string, Card>): Promise<Positions | undefined> {
  const request = ++lastRequest;
  const { id, diagram } = design.getState();
  useCanvas.setState({ isArranging: true });
  try {
    const { layOut } = await import('../workers/layoutClient');
    const positions = await layOut(toLayoutGraph(cards), diagram.lens.focus);
    return request === lastRequest &&
      id === design.getState().id &&
      diagram.lens.focus === design.getState().diagram.lens.focus &&
      !diagram.lens.only === !design.getState().diagram.lens.only
      ? positions
      : undefined;
  } catch (error) {
    notify('error', `The cards could not be arranged: ${messageOf(error)}`);
    return undefined;
  } finally {
    if (request === lastRequest) useCanvas.setState({ isArranging: false });
  }
}

/** Hidden cards give up their places, which the others may now take. */
export async function arrange(): Promise<void> {
  const { cards, shown } = design.getState().diagram;
  const positions = await requestLayout(shown);
  if (!positions) return;
  design.move(new Map([...cards.keys()].map((id) => [id, positions.get(id)])));
  showOverview();
}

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
    state.selection.origin === 'other' && !hasOwnLayout(state.diagram.lens) ? selectedIn(state) : undefined;
  if (wanted === undefined) showOverview();
  else reveal(wanted);
}

function placeOneByOne(state: DesignState, unplaced: ReadonlyMap<string, Card>): void {
  const positions = new Map<string, Position>(positionsIn(state));
  for (const card of unplaced.values())
    positions.set(card.id, findPlace(card, state.diagram, positions, state.visibleArea));
  design.place(positions);
}

/** Gives every card that is drawn a position. */
export function keepArranged(): void {
  design.subscribe((state, previous) => {
    const { tones, lens, shown } = state.diagram;
    const isNewView =
      lens.focus !== previous.diagram.lens.focus ||
      !lens.only !== !previous.diagram.lens.only ||
      state.id !== previous.id;
    const isSame =
      tones === previous.diagram.tones &&
      lens === previous.diagram.lens &&
      shown.size === previous.diagram.shown.size;
    if (isSame && !isNewView && positionsIn(state) === positionsIn(previous)) return;
    const unplaced = unplacedIn(state);
    if (unplaced.size === 0) {
      // Back from a focus, the whole diagram is somewhere else.
      const left = previous.diagram.lens.focus?.centre ?? '';
      if (isNewView && state.id === previous.id && !lens.focus)
        queueMicrotask(() => (shown.has(left) ? reveal(left) : showOverview()));
    } else if (isNewView || !useCanvas.getState().isArranging) {
      // After the other subscribers have seen this state.
      if (unplaced.size <= MOST_PLACED_ONE_BY_ONE && unplaced.size < shown.size)
        queueMicrotask(() => placeOneByOne(design.getState(), unplacedIn(design.getState())));
      else if (lens.options !== previous.diagram.lens.options && unplaced.size < shown.size) void arrange();
      else void placeAsGroup(unplaced);
    }
  });
}
