import type { Command } from '../ui/command';
import { designCommands, downloadCommands } from './designCommands';
import { edgeCommands } from './edgeCommands';
import { addCommands, editCommands } from './editCommands';
import { fileCommands } from './fileCommands';
import { focusCommands } from './focusCommands';
import { levelCommands } from './levelCommands';
import { navigationCommands } from './navigationCommands';
import { refactorCommands } from './refactorCommands';
import { reviewCommands } from './reviewCommands';
import { selectionCommands } from './selectionCommands';
import { textCommands } from './textCommands';
import { viewCommands } from './viewCommands';

type Commands = Readonly<Record<string, Command>>;

interface Group {
  readonly title: string;
  readonly commands: readonly Command[];
}

function group(title: string, ...records: Commands[]): Group {
  return { title, commands: records.flatMap((record) => Object.values(record)) };
}

/** Where two commands share keys, the first that is available runs. */
export function commandGroups(): Group[] {
  return [
    group('Selection', edgeCommands, selectionCommands, refactorCommands),
    group('Add', addCommands),
    group('Design', designCommands, downloadCommands, editCommands),
    group('Editor', textCommands, fileCommands),
    group('Changes and queries', reviewCommands),
    group('View', levelCommands, viewCommands, focusCommands),
    { title: 'Moving around', commands: navigationCommands },
  ];
}

export function allCommands(): Command[] {
  return commandGroups().flatMap(({ commands }) => commands);
}
