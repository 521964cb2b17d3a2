import { useChanges } from '../state/changes';
import { openDialog } from '../state/dialogs';
import { showLowerTab } from '../state/lowerTabs';
import type { Command } from '../ui/command';
import { queryThis } from './actions/operations';
import { onMember } from './onSelection';

export const reviewCommands = {
  queryThis: onMember(
    { label: 'Query this', keys: ['Q'] },
    ({ role }) => role === 'field',
    ({ coordinate }) => queryThis(coordinate),
  ),
  problems: { label: 'Show the problems', run: () => showLowerTab('Problems') },
  changes: { label: 'Show the changes', aliases: ['Breaking changes'], run: () => showLowerTab('Changes') },
  tryQuery: { label: 'Try a query', run: () => showLowerTab('Try a query') },
  diff: {
    label: 'Show the diff against the baseline',
    aliases: ['Show the changes in the text'],
    run: () => openDialog({ kind: 'diff' }),
  },
  highlight: {
    label: 'Highlight changes on the canvas',
    aliases: ['Paint the changes, or stop'],
    run: () => useChanges.setState(({ isHighlighted }) => ({ isHighlighted: !isHighlighted })),
  },
  onlyChanged: {
    label: 'Toggle showing only changed types',
    aliases: ['Show only the changed types, or all'],
    run: () => useChanges.setState(({ showsOnlyChanged }) => ({ showsOnlyChanged: !showsOnlyChanged })),
  },
} as const satisfies Record<string, Command>;
