import { redirectEdge, removeEdge } from '../../src/diagram/edgeEdits';
import { findPart } from '../../src/model/coordinates';
import { legalTypes } from '../../src/model/legalTypes';
import { selectedEdge } from '../state/canvas';
import { design } from '../state/design';
import { pick } from '../state/dialogs';
import type { Command } from '../ui/command';
import { applyEdit } from './actions/editing';
import { cardChoice } from './cardChoice';

function pickTarget(): void {
  const { model } = design.getState();
  const edge = selectedEdge();
  const role = edge && findPart(model, edge.coordinate)?.role;
  if (!edge || !role || role === 'enum-value') return;
  const names = legalTypes(model, role === 'head' ? 'implements' : role).filter(
    (name) => name !== edge.target,
  );
  const choices = names.map((name) => cardChoice(name, () => applyEdit(redirectEdge(edge, name))));
  pick(`Type to replace ${edge.target}`, choices, 'No other type is valid here.');
}

function deleteEdge(): void {
  const edge = selectedEdge();
  if (edge) applyEdit(removeEdge(edge));
}

const hasEdge = (): boolean => selectedEdge() !== undefined;

export const edgeCommands = {
  redirect: {
    label: 'Point the line at another type…',
    aliases: ['Point the edge elsewhere…'],
    isAvailable: hasEdge,
    run: pickTarget,
  },
  remove: {
    label: 'Delete the line',
    aliases: ['Delete the edge'],
    keys: ['Delete', 'Backspace'],
    scope: 'canvas',
    isAvailable: hasEdge,
    run: deleteEdge,
  },
} as const satisfies Record<string, Command>;
