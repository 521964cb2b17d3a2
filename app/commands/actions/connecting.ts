import type { Point } from '../../../src/diagram/geometry';
import { type Connection, connectionsBetween } from '../../../src/edits/connect';
import { Refusal } from '../../../src/edits/edit';
import type { Model } from '../../../src/model/model';
import { useCanvas } from '../../state/canvas';
import { design } from '../../state/design';
import { pick } from '../../state/dialogs';
import { notify } from '../../state/notices';
import { applyAndRename, applyEdit } from './editing';

/** The meanings of a line, or the reason why it has none. */
export function readLine(model: Model, from: string, to: string): Connection[] | string {
  try {
    return connectionsBetween(model, from, to, design.getState().activeFile);
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

/** Asks which meaning is meant, if there are several. */
export function connect(from: string, to: string, at?: Point): void {
  const meanings = readLine(design.getState().model, from, to);
  if (typeof meanings === 'string') return notify('refusal', meanings);
  const commands = meanings.map(({ label, edit, inventsName }) => ({
    label,
    run: () => (inventsName ? applyAndRename : applyEdit)(edit),
  }));
  if (commands.length === 1) commands[0]?.run();
  else if (at) useCanvas.setState({ menu: { at, label: 'What the line means', groups: [{ commands }] } });
  else pick('What the connection means', commands, '');
}
