import { type ReactNode, useState } from 'react';
import { bestMatches } from '../../src/model/search';
import { jumpTo } from '../canvas/camera';
import { ALL_COMMANDS } from '../commands/allCommands';
import { cardChoice, type Command, isAvailable } from '../commands/command';
import { design } from '../store';
import { Picker } from './Picker';

const MOST_SHOWN = 40;

export function searchCommands(commands: readonly Command[], query: string): Command[] {
  return bestMatches(query, commands, ({ label }) => label.replaceAll('`', ''), MOST_SHOWN);
}

export function Palette(): ReactNode {
  const [entries] = useState(() => [
    ...ALL_COMMANDS.filter((command) => !command.isUnlisted && isAvailable(command)),
    ...[...design.getState().diagram.cards.keys()].map((id) => cardChoice(id, () => jumpTo(id))),
  ]);
  return (
    <Picker title="Search types and commands" empty="" search={(query) => searchCommands(entries, query)} />
  );
}
