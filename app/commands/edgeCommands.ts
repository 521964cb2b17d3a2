import { redirectEdge, removeEdge } from '../../src/diagram/edgeEdits';
import { findPart } from '../../src/model/coordinates';
import { legalTypes } from '../../src/model/legalTypes';
import { attempt } from '../canvas/actions';
import { selectedEdge } from '../canvas/canvasStore';
import { pick } from '../shell/dialogs';
import { design } from '../store';
import { cardChoice, type Command } from './command';

function pickTarget(): void {
  const { model } = design.getState();
  const edge = selectedEdge();
  const role = edge && findPart(model, edge.coordinate)?.role;
  if (!edge || !role || role === 'enum-value') return;
  const names = legalTypes(model, role === 'head' ? 'implements' : role).filter(
    (name) => name !== edge.target,
  );
  const choices = names.map((name) => cardChoice(name, () => attempt(redirectEdge(edge, name))));
  pick(`Type to take the place of ${edge.target}`, choices, 'No other type can stand there.');
}

function deleteEdge(): void {
  const edge = selectedEdge();
  if (edge) attempt(removeEdge(edge));
}

const hasEdge = (): boolean => selectedEdge() !== undefined;

export const edgeCommands = {
  redirect: { label: 'Point the edge elsewhere…', isAvailable: hasEdge, run: pickTarget },
  remove: {
    label: 'Delete the edge',
    keys: ['Delete', 'Backspace'],
    scope: 'canvas',
    isAvailable: hasEdge,
    run: deleteEdge,
  },
} as const satisfies Record<string, Command>;
