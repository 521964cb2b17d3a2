import type { Command } from './command';
import { designCommands, downloadCommands } from './designCommands';
import { edgeCommands } from './edgeCommands';
import { addCommands, editCommands } from './editCommands';
import { fileCommands } from './fileCommands';
import { focusCommands } from './focusCommands';
import { navigationCommands } from './navigationCommands';
import { reviewCommands } from './reviewCommands';
import { selectionCommands } from './selectionCommands';
import { textCommands } from './textCommands';
import { viewCommands } from './viewCommands';

interface Group {
  readonly title: string;
  readonly commands: readonly Command[];
}

function group(title: string, ...records: Readonly<Record<string, Command>>[]): Group {
  return { title, commands: records.flatMap((record) => Object.values(record)) };
}

let refactorings: Readonly<Record<string, Command>> = {};

/** They are no part of the first picture, and come after it. */
export function supplyRefactorings(commands: Readonly<Record<string, Command>>): void {
  refactorings = commands;
}

/** Where two commands share keys, the first that is available runs. */
export function commandGroups(): Group[] {
  return [
    group('Selection', edgeCommands, selectionCommands, refactorings),
    group('Add', addCommands),
    group('Design', designCommands, downloadCommands, editCommands),
    group('Editor', textCommands, fileCommands),
    group('Changes and queries', reviewCommands),
    group('View', viewCommands, focusCommands),
    { title: 'Moving around', commands: navigationCommands },
  ];
}

export function allCommands(): Command[] {
  return commandGroups().flatMap(({ commands }) => commands);
}
