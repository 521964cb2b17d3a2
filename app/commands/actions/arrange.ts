import type { Card } from '../../../src/diagram/card';
import type { Positions } from '../../../src/diagram/geometry';
import { toLayoutGraph } from '../../../src/diagram/layout/graph';
import type { ViewState } from '../../../src/diagram/view';
import { messageOf } from '../../../src/text/wording';
import { layOut } from '../../services/workers/layoutClient';
import { roomForPicture, showPicture } from '../../state/camera';
import { useCanvas } from '../../state/canvas';
import { design } from '../../state/design';
import { notify } from '../../state/notices';

let lastRequest = 0;

export function isSameView(a: ViewState, b: ViewState): boolean {
  return a.level === b.level && a.focus === b.focus && !a.only === !b.only;
}

/** `undefined` if it failed, or a newer request or another design or view has taken its place. */
export async function requestLayout(cards: ReadonlyMap<string, Card>): Promise<Positions | undefined> {
  const request = ++lastRequest;
  const { id, diagram } = design.getState();
  useCanvas.setState({ isArranging: true });
  try {
    const positions = await layOut(
      toLayoutGraph({ shown: cards, viewState: diagram.viewState }, roomForPicture()),
    );
    const now = design.getState();
    return request === lastRequest && id === now.id && isSameView(diagram.viewState, now.diagram.viewState)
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
  showPicture();
}
