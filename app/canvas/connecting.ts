import { redirectEdge } from '../../src/diagram/edgeEdits';
import { HEADER_HEIGHT, type Point } from '../../src/diagram/geometry';
import { addDefinition } from '../../src/edits/addDefinition';
import { memberRoleOf } from '../../src/edits/addMember';
import { type Connection, connectionsBetween, renameWithMember } from '../../src/edits/connect';
import { type Edit, Refusal, selecting, sequence } from '../../src/edits/edit';
import { findPart } from '../../src/model/coordinates';
import { describeKind } from '../../src/model/kinds';
import { creatableKinds, whyIllegal } from '../../src/model/legalTypes';
import type { Model } from '../../src/model/model';
import { pick } from '../shell/dialogs';
import { notify } from '../shell/notices';
import { design } from '../store';
import { attempt, attemptAndName, newName } from './actions';
import { cardAt, pointAt } from './camera';
import { type Line, useCanvas } from './canvasStore';

/** The meanings of a line, or the reason why it has none. */
export function readLine(model: Model, from: string, to: string): Connection[] | string {
  try {
    return connectionsBetween(model, from, to, design.getState().activeFile);
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

export function canEndAt({ from, edge }: Line, card: string): boolean {
  const { model } = design.getState();
  if (!edge) return typeof readLine(model, from, card) !== 'string';
  const role = findPart(model, from)?.role;
  return (
    role !== undefined &&
    role !== 'enum-value' &&
    !whyIllegal(model, card, role === 'head' ? 'implements' : role)
  );
}

let pressed: Line | undefined;

/** A press on a dot becomes a line only once the pointer moves. */
export function noteLineStart(line: Line): void {
  pressed = line;
}

export function startConnecting(): void {
  useCanvas.setState({ connecting: pressed });
}

/** Acts on a line that was let go at a point in the window. */
export function finishConnecting(at: Point): void {
  const line = useCanvas.getState().connecting;
  useCanvas.setState({ connecting: undefined });
  if (!line || !document.elementFromPoint(at.x, at.y)?.closest('.react-flow')) return;
  const to = cardAt(pointAt(at.x, at.y));
  if (line.edge) {
    if (to !== undefined && to !== line.edge.target) attempt(redirectEdge(line.edge, to));
  } else if (to === undefined) offerNewType(line.from, at);
  else connect(line.from, to, at);
}

/** Asks which meaning is meant, if there are several. */
export function connect(from: string, to: string, at?: Point): void {
  const meanings = readLine(design.getState().model, from, to);
  if (typeof meanings === 'string') return notify('refusal', meanings);
  const commands = meanings.map(({ label, edit, inventsName }) => ({
    label,
    run: () => (inventsName ? attemptAndName : attempt)(edit),
  }));
  if (commands.length === 1) commands[0]?.run();
  else if (at) useCanvas.setState({ menu: { at, label: 'What the line means', groups: [{ commands }] } });
  else pick('What the connection means', commands, '');
}

function offerNewType(from: string, at: Point): void {
  const { model, activeFile } = design.getState();
  const source = findPart(model, from);
  const role = source && memberRoleOf(source);
  if (role === undefined || role === 'enum-value') return;
  const { x, y } = pointAt(at.x, at.y);
  const commands = creatableKinds(role).map((kind) => ({
    label: `Create ${describeKind(kind)}`,
    tone: kind,
    run() {
      const name = newName(kind);
      const join: Edit = (current) => connectionsBetween(current, from, name, activeFile)[0].edit(current);
      const moves = new Map([[name, { x: Math.round(x), y: Math.round(y - HEADER_HEIGHT / 2) }]]);
      const edit = selecting(name, sequence(addDefinition(kind, name, activeFile), join));
      attemptAndName(edit, { moves }, (typed) => renameWithMember(name, typed, from));
    },
  }));
  useCanvas.setState({ menu: { at, label: 'New type', groups: [{ commands }] } });
}
