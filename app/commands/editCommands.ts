import { IS_MAC } from '../lib/keys';
import { design } from '../state/design';
import type { Command } from '../ui/command';
import { addCard } from './actions/editing';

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
    keys: IS_MAC ? ['Mod+Shift+Z'] : ['Mod+Shift+Z', 'Mod+Y'],
    scope: 'editor',
    isAvailable: () => design.getState().history.undone.length > 0,
    run: design.redo,
  },
} as const satisfies Record<string, Command>;
