import type { Point } from '../../src/diagram/geometry';
import { type Connection, connectionsBetween } from '../../src/edits/connect';
import { Refusal } from '../../src/edits/edit';
import type { Model } from '../../src/model/model';
import { notify } from '../shell/notices';
import { design } from '../store';
import { attempt, attemptAndName } from './actions';
import { cardAt, pointAt } from './camera';
import { useCanvas } from './canvasStore';

/** The meanings of a line, or the reason why it has none. */
export function readLine(model: Model, from: string, to: string): Connection[] | string {
  try {
    return connectionsBetween(model, from, to);
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

let pressed: string | undefined;

/** A press on a dot becomes a line only once the pointer moves. */
export function noteLineStart(from: string): void {
  pressed = from;
}

export function startConnecting(): void {
  useCanvas.setState({ connecting: pressed });
}

/** Acts on a line that was let go at a point in the window. */
export function finishConnecting(at: Point): void {
  const { connecting: from } = useCanvas.getState();
  useCanvas.setState({ connecting: undefined });
  const to = cardAt(pointAt(at.x, at.y));
  if (from === undefined || to === undefined) return;
  const meanings = readLine(design.getState().model, from, to);
  if (typeof meanings === 'string') return notify('refusal', meanings);
  const commands = meanings.map(({ label, edit, inventsName }) => ({
    label,
    run: () => (inventsName ? attemptAndName : attempt)(edit),
  }));
  if (commands.length === 1) commands[0]?.run();
  else useCanvas.setState({ menu: { at, label: 'What the line means', groups: [commands] } });
}
