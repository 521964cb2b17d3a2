import { design } from '../state/design';
import type { Command } from '../ui/command';

/** A type or directive as an entry in a list. */
export function cardChoice(id: string, run: () => unknown): Command {
  const card = design.getState().diagram.cards.get(id);
  return { label: id, tone: card?.tone ?? 'scalar', detail: card?.label ?? 'built in', run };
}
