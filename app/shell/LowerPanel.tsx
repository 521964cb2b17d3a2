import { SlidersHorizontal, TriangleAlert } from 'lucide-react';
import { Tabs } from 'radix-ui';
import type { ReactNode } from 'react';
import { reloadSafely } from '../commands/actions/reloading';
import { textCommands } from '../commands/textCommands';
import { CommandButton } from '../commands/widgets/CommandButton';
import { ChangesPanel } from '../features/changes/ChangesPanel';
import { ProblemsPanel } from '../features/problems/ProblemsPanel';
import { lazyComponent } from '../lib/lazyComponent';
import { useChanges } from '../state/changes';
import { useDesign } from '../state/design';
import { LOWER_TABS, type LowerTab, showLowerTab, useLowerTab } from '../state/lowerTabs';
import { useOperations } from '../state/operations';
import controls from '../ui/controls.module.css';
import { ErrorBoundary } from '../ui/ErrorBoundary';

const OperationsPanel = lazyComponent(
  async () => (await import('../features/operations/OperationsPanel')).OperationsPanel,
);
const PANELS = { Problems: ProblemsPanel, Changes: ChangesPanel, 'Try a query': OperationsPanel };

/** It becomes part of an element's id, which cannot hold a space. */
const idOf = (tab: LowerTab): string => String(LOWER_TABS.indexOf(tab));

export function LowerPanel(): ReactNode {
  const tab = useLowerTab();
  const problems = useDesign((state) => state.checkedProblems.length);
  const changes = useChanges((state) => state.changes.length);
  const broken = useOperations(
    ({ faults }) => faults.filter((list) => list.some(({ isError }) => isError)).length,
  );
  const badges: Record<LowerTab, ReactNode> = {
    Problems: problems > 0 && problems,
    Changes: changes > 0 && changes,
    'Try a query': broken > 0 && (
      <TriangleAlert size={13} color="var(--error)" role="img" aria-label={`${broken} broken`} />
    ),
  };
  const Panel = PANELS[tab];
  return (
    <Tabs.Root
      className={controls.pane}
      role="region"
      aria-label={tab}
      value={idOf(tab)}
      onValueChange={(value) => showLowerTab(LOWER_TABS[Number(value)] ?? tab)}
    >
      <div className={controls.tabBar}>
        <Tabs.List className={controls.tabs}>
          {LOWER_TABS.map((name) => (
            <Tabs.Trigger key={name} className={controls.tab} value={idOf(name)}>
              {name} {badges[name]}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {tab === 'Problems' && (
          <CommandButton command={textCommands.lintRules} icon={<SlidersHorizontal size={14} />} />
        )}
      </div>
      <Tabs.Content className={controls.tabContent} value={idOf(tab)} tabIndex={-1}>
        <ErrorBoundary key={tab} name="This panel" onReload={reloadSafely}>
          <Panel />
        </ErrorBoundary>
      </Tabs.Content>
    </Tabs.Root>
  );
}
