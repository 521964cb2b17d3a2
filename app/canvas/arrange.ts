import type { Card } from '../../src/diagram/card';
import { rectsOf } from '../../src/diagram/diagram';
import { boundsOf, type Positions } from '../../src/diagram/geometry';
import { toLayoutGraph } from '../../src/diagram/layout/graph';
import { selectedIn } from '../../src/store/state';
import { messageOf } from '../../src/text/wording';
import { notify } from '../shell/notices';
import { design } from '../store';
import { layOut } from '../workers/clients';
import { fit, reveal } from './camera';
import { useCanvas } from './canvasStore';

const GROUP_GAP = 160;

let lastRequest = 0;

/** `undefined` if it failed, or a newer request or another design has taken its place. */
async function requestLayout(cards: ReadonlyMap<string, Card>): Promise<Positions | undefined> {
  const request = ++lastRequest;
  const { id } = design.getState();
  useCanvas.setState({ isArranging: true });
  try {
    const positions = await layOut(toLayoutGraph(cards));
    return request === lastRequest && id === design.getState().id ? positions : undefined;
  } catch (error) {
    notify('error', `The cards could not be arranged: ${messageOf(error)}`);
    return undefined;
  } finally {
    if (request === lastRequest) useCanvas.setState({ isArranging: false });
  }
}

export async function arrange(): Promise<void> {
  const positions = await requestLayout(design.getState().diagram.cards);
  if (!positions) return;
  design.move(positions);
  fit();
}

/** Lays out cards that have no position, as on opening or after a large paste, beside those that have. */
async function placeNewCards(): Promise<void> {
  const before = design.getState();
  const unplaced = new Map([...before.diagram.cards].filter(([id]) => !before.positions.has(id)));
  if (unplaced.size === 0 || useCanvas.getState().isArranging) return;
  const laidOut = await requestLayout(unplaced);
  if (!laidOut) return;
  const { diagram, positions, selection } = design.getState();
  const taken = boundsOf(rectsOf(diagram, positions).values());
  const [left, top] = taken ? [taken.x + taken.width + GROUP_GAP, taken.y] : [0, 0];
  const fresh = [...laidOut].filter(([id]) => !positions.has(id));
  design.place(new Map(fresh.map(([id, { x, y }]) => [id, { x: x + left, y: y + top }])));
  // Someone may have jumped to a type while its place was being worked out.
  const wanted = selection.origin === 'other' ? selectedIn(design.getState()) : undefined;
  if (wanted === undefined) fit();
  else reveal(wanted);
}

export function keepArranged(): void {
  design.subscribe((state, previous) => {
    if (state.diagram.tones !== previous.diagram.tones || state.positions !== previous.positions)
      void placeNewCards();
  });
}
