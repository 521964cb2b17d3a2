import { useReview } from '../state/changes';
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
  changes: { label: 'Show the changes', run: () => showLowerTab('Changes') },
  trial: { label: 'Try a query', run: () => showLowerTab('Try a query') },
  diff: { label: 'Show the changes in the text', run: () => openDialog({ kind: 'diff' }) },
  paint: {
    label: 'Paint the changes, or stop',
    run: () => useReview.setState(({ isPainted }) => ({ isPainted: !isPainted })),
  },
  onlyChanged: {
    label: 'Show only the changed types, or all',
    run: () => useReview.setState(({ showsOnlyChanged }) => ({ showsOnlyChanged: !showsOnlyChanged })),
  },
} as const satisfies Record<string, Command>;
