import { redirectEdge } from '../../../src/diagram/edgeEdits';
import { HEADER_HEIGHT, type Point } from '../../../src/diagram/geometry';
import { addDefinition } from '../../../src/edits/addDefinition';
import { memberRoleOf } from '../../../src/edits/addMember';
import { connectionsBetween, renameWithMember } from '../../../src/edits/connect';
import { type Edit, selecting, sequence } from '../../../src/edits/edit';
import { findPart } from '../../../src/model/coordinates';
import { describeKind } from '../../../src/model/kinds';
import { creatableKinds, whyIllegal } from '../../../src/model/legalTypes';
import { connect, readLine } from '../../commands/actions/connecting';
import { applyAndRename, applyEdit, newName } from '../../commands/actions/editing';
import { cardAt, pointAt } from '../../state/camera';
import { type Line, useCanvas } from '../../state/canvas';
import { design } from '../../state/design';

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
    if (to !== undefined && to !== line.edge.target) applyEdit(redirectEdge(line.edge, to));
  } else if (to === undefined) offerNewType(line.from, at);
  else connect(line.from, to, at);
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
      applyAndRename(edit, { moves }, (typed) => renameWithMember(name, typed, from));
    },
  }));
  useCanvas.setState({ menu: { at, label: 'New type', groups: [{ commands }] } });
}
