import { memberNounOf } from '../../src/diagram/card';
import { remove } from '../../src/edits/remove';
import { cardOf } from '../../src/model/coordinates';
import { addCard, attempt, selectedPart, startAdding, startRenaming, startRetyping } from '../canvas/actions';
import { design } from '../store';
import type { Command } from './command';

function withSelected(act: (coordinate: string) => void): () => void {
  return () => {
    const part = selectedPart();
    if (part) act(part.coordinate);
  };
}

function canAddMember(): boolean {
  const card = design.getState().diagram.cards.get(cardOf(selectedPart()?.coordinate ?? ''));
  return card !== undefined && memberNounOf(card.kind) !== undefined;
}

function canRetype(): boolean {
  const part = selectedPart();
  return part !== undefined && part.role !== 'head' && part.type !== undefined;
}

export const addCommands = {
  object: { label: 'Add a type', keys: ['T'], tone: 'object', run: () => addCard('object') },
  interface: { label: 'Add an interface', keys: ['I'], tone: 'interface', run: () => addCard('interface') },
  union: { label: 'Add a union', keys: ['U'], tone: 'union', run: () => addCard('union') },
  enum: { label: 'Add an enum', keys: ['E'], tone: 'enum', run: () => addCard('enum') },
  input: { label: 'Add an input', keys: ['N'], tone: 'input', run: () => addCard('input') },
  scalar: { label: 'Add a scalar', keys: ['S'], tone: 'scalar', run: () => addCard('scalar') },
  directive: { label: 'Add a directive', keys: ['@'], tone: 'directive', run: () => addCard('directive') },
} as const satisfies Record<string, Command>;

export const editCommands = {
  undo: {
    label: 'Undo',
    keys: ['Mod+Z'],
    scope: 'editor',
    isAvailable: () => design.getState().history.done.length > 0,
    run: design.undo,
  },
  redo: {
    label: 'Redo',
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    scope: 'editor',
    isAvailable: () => design.getState().history.undone.length > 0,
    run: design.redo,
  },
} as const satisfies Record<string, Command>;

/** What can be done to the selected card or row. Its context menu lists those that are available. */
export const selectionCommands = {
  rename: {
    label: 'Rename',
    keys: ['F2'],
    isAvailable: () => selectedPart() !== undefined,
    run: withSelected(startRenaming),
  },
  retype: { label: 'Change the type', keys: [':'], isAvailable: canRetype, run: withSelected(startRetyping) },
  addMember: {
    label: 'Add a member',
    keys: ['Enter'],
    scope: 'canvas',
    isAvailable: canAddMember,
    run: withSelected((coordinate) => startAdding(cardOf(coordinate))),
  },
  remove: {
    label: 'Delete',
    keys: ['Delete', 'Backspace'],
    scope: 'canvas',
    isAvailable: () => selectedPart() !== undefined,
    run: () => attempt(remove(...design.getState().selection.coordinates)),
  },
} as const satisfies Record<string, Command>;
