import type { Model } from '../../src/model/model';
import type { Member, Part } from '../../src/model/parts';
import { design } from '../state/design';
import type { Command } from '../ui/command';
import { selectedPart } from './actions/editing';

type Details = Omit<Command, 'isAvailable' | 'run'>;

/** A command for the one selected card, row or argument, available when that passes a test. */
export function onPart(
  details: Details,
  fits: (part: Part, model: Model) => boolean,
  act: (part: Part, model: Model) => unknown,
): Command {
  const target = (): Part | undefined => {
    const { selection, model } = design.getState();
    const part = selection.coordinates.length === 1 ? selectedPart() : undefined;
    return part && fits(part, model) ? part : undefined;
  };
  return {
    ...details,
    isAvailable: () => target() !== undefined,
    run() {
      const part = target();
      return part && act(part, design.getState().model);
    },
  };
}

export function onMember(
  details: Details,
  fits: (member: Member) => boolean,
  act: (member: Member, model: Model) => unknown,
): Command {
  return onPart(
    details,
    (part) => part.role !== 'head' && fits(part),
    (part, model) => part.role !== 'head' && act(part, model),
  );
}

export function hasFields(part: Part): boolean {
  return part.role === 'head' && (part.kind === 'object' || part.kind === 'interface');
}
