import { memberRoleOf } from '../../src/edits/addMember';
import { deprecate, undeprecate } from '../../src/edits/applyDirective';
import { implement, whyNotImplement } from '../../src/edits/implement';
import { moveToFile } from '../../src/edits/moveToFile';
import { reorder } from '../../src/edits/reorder';
import { retype } from '../../src/edits/retype';
import { sdlOf } from '../../src/exporting/copySdl';
import { fileOf, findDefinition } from '../../src/model/coordinates';
import { locationOf } from '../../src/model/directives';
import { legalTypes } from '../../src/model/legalTypes';
import type { Model } from '../../src/model/model';
import { findDirective, headAbove, type Member, type Part } from '../../src/model/parts';
import { printWrapping, toggleList, toggleNonNull, toWrapping } from '../../src/model/wrapping';
import { design } from '../state/design';
import { focusDetail } from '../state/detailRequests';
import { pick } from '../state/dialogs';
import type { Command } from '../ui/command';
import { copyText } from './actions/clipboard';
import { connect, readLine } from './actions/connecting';
import {
  applyEdit,
  deleteSelection,
  selectedPart,
  startAdding,
  startRenaming,
  startRetyping,
} from './actions/editing';
import { cardChoice } from './cardChoice';
import { hasFields, onMember, onPart } from './onSelection';

function isWrappable({ role }: Member): boolean {
  return role === 'field' || role === 'argument' || role === 'input-field';
}

function toggle(change: typeof toggleList): (member: Member) => void {
  return ({ coordinate, type }) => {
    if (type) applyEdit(retype(coordinate, printWrapping(change(toWrapping(type), 0))));
  };
}

function pickInterface(part: Part, model: Model): void {
  const type = findDefinition(model, part.coordinate);
  const names = legalTypes(model, 'implements').filter((name) => type && !whyNotImplement(model, type, name));
  const choices = names.map((name) => cardChoice(name, () => applyEdit(implement(part.coordinate, name))));
  pick(
    `Interface for ${part.coordinate} to implement`,
    choices,
    'There is no other interface. Add one first.',
  );
}

function pickConnection({ coordinate }: Part, model: Model): void {
  const targets = [...model.definitions.keys()].filter(
    (id) => typeof readLine(model, coordinate, id) !== 'string',
  );
  const choices = targets.map((id) => cardChoice(id, () => connect(coordinate, id)));
  pick(`Type to connect ${coordinate} to`, choices, 'No type is valid here yet. Add one first.');
}

function copySelection(): Promise<void> {
  const { model, selection } = design.getState();
  return copyText(sdlOf(model, selection.coordinates), 'Copied as SDL.');
}

function pickFile({ coordinate }: Part, model: Model): void {
  const others = model.files.filter(({ name }) => name !== fileOf(model, coordinate));
  pick(
    `File to move ${coordinate} to`,
    others.map(({ name }) => ({ label: name, run: () => applyEdit(moveToFile(coordinate, name)) })),
    '',
  );
}

const always = (): boolean => true;
const hasSelection = (): boolean => selectedPart() !== undefined;

/** What can be done to the selected cards, row or edge. The context menu lists those that are available. */
export const selectionCommands = {
  rename: onPart({ label: 'Rename', keys: ['F2'] }, always, ({ coordinate }) => startRenaming(coordinate)),
  retype: onMember(
    { label: 'Change the type', keys: [':'] },
    ({ type }) => type !== undefined,
    ({ coordinate }) => startRetyping(coordinate),
  ),
  toggleNonNull: onMember(
    { label: 'Toggle non-null', aliases: ['Make required or optional'], keys: ['!'] },
    isWrappable,
    toggle(toggleNonNull),
  ),
  toggleList: onMember(
    { label: 'Toggle list', aliases: ['Make a list or a single value'], keys: ['['] },
    isWrappable,
    toggle(toggleList),
  ),
  describe: onPart(
    { label: 'Describe', keys: ['"'] },
    (part) => part.role !== 'union-member',
    () => focusDetail('description'),
  ),
  addMember: onPart(
    { label: 'Add a member', keys: ['Enter'], scope: 'canvas' },
    (part) => memberRoleOf(headAbove(part)) !== undefined,
    (part) => startAdding(headAbove(part).coordinate),
  ),
  addArgument: onMember(
    { label: 'Add an argument', keys: ['A'] },
    ({ role }) => role === 'field',
    ({ coordinate }) => startAdding(coordinate),
  ),
  implement: onPart({ label: 'Implement an interface…', keys: ['M'] }, hasFields, pickInterface),
  connect: onPart(
    { label: 'Connect to a type…', keys: ['C'] },
    (part) => ![undefined, 'enum-value'].includes(memberRoleOf(part)),
    pickConnection,
  ),
  deprecate: onMember(
    { label: 'Deprecate', keys: ['X'] },
    (member) => locationOf(member) !== undefined && !findDirective(member, 'deprecated'),
    ({ coordinate }) => applyEdit(deprecate(coordinate)) && focusDetail('reason'),
  ),
  undeprecate: onMember(
    { label: 'Stop deprecating', keys: ['X'] },
    (member) => findDirective(member, 'deprecated') !== undefined,
    ({ coordinate }) => applyEdit(undeprecate(coordinate)),
  ),
  moveUp: onPart({ label: 'Move up in the text', keys: ['Alt+ArrowUp'] }, always, ({ coordinate }) =>
    applyEdit(reorder(coordinate, -1)),
  ),
  moveDown: onPart({ label: 'Move down in the text', keys: ['Alt+ArrowDown'] }, always, ({ coordinate }) =>
    applyEdit(reorder(coordinate, 1)),
  ),
  moveToFile: onPart(
    { label: 'Move to another file…' },
    (part, { files }) => part.role === 'head' && files.length > 1,
    pickFile,
  ),
  copy: {
    label: 'Copy as SDL',
    keys: ['Mod+C'],
    scope: 'canvas',
    isAvailable: hasSelection,
    leavesKeys: () => getSelection()?.isCollapsed === false,
    run: copySelection,
  },
  remove: {
    label: 'Delete',
    keys: ['Delete', 'Backspace'],
    scope: 'canvas',
    isAvailable: hasSelection,
    run: deleteSelection,
  },
} as const satisfies Record<string, Command>;
