import { type ReactNode, useState } from 'react';
import { searchOf } from '../../../src/language/searchSchema';
import { cardOf } from '../../../src/model/coordinates';
import { bestMatches, scorerFor } from '../../../src/model/search';
import { allCommands } from '../../commands/allCommands';
import { cardChoice } from '../../commands/cardChoice';
import { showView } from '../../commands/focusCommands';
import { jumpTo } from '../../state/camera';
import { design } from '../../state/design';
import { type Command, isAvailable } from '../../ui/command';
import { Picker } from '../../ui/Picker';

const MOST_SHOWN = 24;
const MOST_CHOICES = 60;

export function searchCommands(commands: readonly Command[], query: string): Command[] {
  return bestMatches(query, commands, ({ label }) => label.replaceAll('`', ''), MOST_CHOICES);
}

function search(
  commands: readonly Command[],
  searchSchema: ReturnType<typeof searchOf>,
  query: string,
): readonly Command[] {
  if (query === '') return commands;
  const parts = searchSchema(query, MOST_SHOWN).map(({ coordinate, score, excerpt }) => {
    const card = cardChoice(cardOf(coordinate), () => jumpTo(coordinate));
    return {
      score,
      command: {
        ...card,
        label: coordinate,
        detail: excerpt ?? (card.label === coordinate ? card.detail : undefined),
      },
    };
  });
  const scoreOf = scorerFor(query);
  const scored = commands
    .map((command) => ({
      command,
      score: Math.max(...[command.label, ...(command.aliases ?? [])].map((name) => scoreOf(name))),
    }))
    .filter(({ score }) => score > 0);
  return [...parts, ...scored]
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_SHOWN)
    .map(({ command }) => command);
}

export function Palette(): ReactNode {
  const [searchSchema] = useState(() => searchOf(design.getState().model));
  const [commands] = useState(() => [
    ...allCommands().filter((command) => !command.isUnlisted && isAvailable(command)),
    ...design
      .getState()
      .views.map((view) => ({ label: `Show the view ${view.name}`, run: () => showView(view) })),
  ]);
  return (
    <Picker
      title="Search types, fields and commands"
      empty=""
      search={(query) => search(commands, searchSchema, query)}
    />
  );
}
