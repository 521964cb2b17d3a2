import type { Point } from '../../../src/diagram/geometry';
import { addDefinition, freeTypeName } from '../../../src/edits/addDefinition';
import type { Edit } from '../../../src/edits/edit';
import { remove } from '../../../src/edits/remove';
import { findPart } from '../../../src/model/coordinates';
import type { CardKind } from '../../../src/model/kinds';
import { type Part, SCHEMA } from '../../../src/model/parts';
import { usesOutside } from '../../../src/model/uses';
import type { EditOptions } from '../../../src/store/designStore';
import { selectedIn } from '../../../src/store/state';
import { reveal } from '../../state/camera';
import { type Editing, useCanvas } from '../../state/canvas';
import { design } from '../../state/design';
import { openDialog } from '../../state/dialogs';
import { notify } from '../../state/notices';

const NEW_NAMES: Readonly<Record<CardKind, string>> = {
  object: 'NewType',
  interface: 'NewInterface',
  union: 'NewUnion',
  enum: 'NewEnum',
  input: 'NewInput',
  scalar: 'NewScalar',
  directive: 'newDirective',
};

let groups = 0;

/** The card, row or argument in focus. */
export function selectedPart(): Part | undefined {
  const state = design.getState();
  const coordinate = selectedIn(state);
  return coordinate === undefined || coordinate.startsWith(SCHEMA)
    ? undefined
    : findPart(state.model, coordinate);
}

/** Makes an edit, or says why not. */
export function applyEdit(edit: Edit, options?: EditOptions): boolean {
  const outcome = design.edit(edit, options);
  if (!outcome.ok) notify('refusal', outcome.reason);
  return outcome.ok;
}

/** Makes an edit that invents a name, and opens that name for typing. The two are undone as one. */
export function applyAndRename(edit: Edit, options?: EditOptions, toEdit?: Editing['toEdit']): void {
  const group = `naming ${++groups}`;
  const coordinate = applyEdit(edit, { ...options, group }) ? selectedIn(design.getState()) : undefined;
  if (coordinate !== undefined) startEditing({ mode: 'rename', coordinate, group, toEdit });
}

export function applyAndReveal(edit: Edit): void {
  if (applyEdit(edit)) reveal(selectedIn(design.getState()) ?? '');
}

/** Deletes at once what nothing uses, and otherwise asks what is to become of the uses. */
export function deleteOrAsk(coordinates: readonly string[]): void {
  if (usesOutside(design.getState().model, coordinates).length > 0)
    openDialog({ kind: 'delete', coordinates });
  else applyEdit(remove(...coordinates));
}

export function deleteSelection(): void {
  deleteOrAsk(design.getState().selection.coordinates);
}

export function newName(kind: CardKind): string {
  return freeTypeName(design.getState().model, NEW_NAMES[kind]);
}

export function addCard(kind: CardKind, at?: Point): void {
  const name = newName(kind);
  const moves = at && new Map([[kind === 'directive' ? `@${name}` : name, at]]);
  applyAndRename(addDefinition(kind, name, design.getState().activeFile), { moves });
}

function startEditing(editing: Editing): void {
  if (!findPart(design.getState().model, editing.coordinate)) return;
  reveal(editing.coordinate, editing.mode === 'add' ? 'foot' : 'itself');
  useCanvas.setState({ editing });
}

export function startRenaming(coordinate: string): void {
  // A union's member has no name but its type's.
  const isReference = findPart(design.getState().model, coordinate)?.role === 'union-member';
  startEditing({ mode: isReference ? 'retype' : 'rename', coordinate });
}

export function startRetyping(coordinate: string): void {
  startEditing({ mode: 'retype', coordinate });
}

export function startAdding(coordinate: string): void {
  startEditing({ mode: 'add', coordinate });
}
