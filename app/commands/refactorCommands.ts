import { sequence } from '../../src/edits/edit';
import { deriveInput } from '../../src/edits/refactorings/deriveInput';
import { duplicate } from '../../src/edits/refactorings/duplicate';
import { extractInterface } from '../../src/edits/refactorings/extractInterface';
import { gatherArguments } from '../../src/edits/refactorings/gatherArguments';
import { isListField, toConnection } from '../../src/edits/refactorings/toConnection';
import { findPart } from '../../src/model/coordinates';
import { design } from '../state/design';
import type { Command } from '../ui/command';
import { applyAndRename, applyAndReveal, applyEdit, newName, selectedPart } from './actions/editing';
import { hasFields, onMember, onPart } from './onSelection';

function selected(): readonly string[] {
  return design.getState().selection.coordinates;
}

function allHaveFields(): boolean {
  const parts = selected().map((coordinate) => findPart(design.getState().model, coordinate));
  return parts.length > 0 && parts.every((part) => part && hasFields(part));
}

export const refactorCommands = {
  duplicate: {
    label: 'Duplicate',
    keys: ['D'],
    isAvailable: () => ![undefined, 'union-member'].includes(selectedPart()?.role),
    run: () => (selected().length > 1 ? applyEdit : applyAndRename)(sequence(...selected().map(duplicate))),
  },
  deriveInput: onPart({ label: 'Derive an input' }, hasFields, ({ coordinate }) =>
    applyAndReveal(deriveInput(coordinate)),
  ),
  extractInterface: {
    label: 'Extract an interface',
    isAvailable: allHaveFields,
    run: () => applyAndRename(extractInterface(selected(), newName('interface'))),
  },
  gatherArguments: onMember(
    { label: 'Gather the arguments into an input' },
    ({ members }) => members.length > 0,
    ({ coordinate }) => applyAndRename(gatherArguments(coordinate)),
  ),
  toConnection: onMember({ label: 'Turn into a Relay connection' }, isListField, ({ coordinate }) =>
    applyEdit(toConnection(coordinate)),
  ),
} as const satisfies Record<string, Command>;
