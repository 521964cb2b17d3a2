import type { Command } from './command';
import { designCommands, downloadCommands } from './designCommands';
import { edgeCommands } from './edgeCommands';
import { addCommands, editCommands } from './editCommands';
import { fileCommands } from './fileCommands';
import { focusCommands } from './focusCommands';
import { navigationCommands } from './navigationCommands';
import { refactorCommands } from './refactorCommands';
import { reviewCommands } from './reviewCommands';
import { selectionCommands } from './selectionCommands';
import { textCommands } from './textCommands';
import { viewCommands } from './viewCommands';

function group(
  title: string,
  ...records: Readonly<Record<string, Command>>[]
): { title: string; commands: readonly Command[] } {
  return { title, commands: records.flatMap((record) => Object.values(record)) };
}

/** Where two commands share keys, the first that is available runs. */
export const COMMAND_GROUPS = [
  group('Selection', edgeCommands, selectionCommands, refactorCommands),
  group('Add', addCommands),
  group('Design', designCommands, downloadCommands, editCommands),
  group('Editor', textCommands, fileCommands),
  group('Changes and queries', reviewCommands),
  group('View', viewCommands, focusCommands),
  { title: 'Moving around', commands: navigationCommands },
];

export const ALL_COMMANDS: readonly Command[] = COMMAND_GROUPS.flatMap(({ commands }) => commands);
