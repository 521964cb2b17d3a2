import { Tabs } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { DetailsPanel } from '../features/details/DetailsPanel';
import { OutlinePanel } from '../features/outline/OutlinePanel';
import { useDetailRequest } from '../state/detailRequests';
import controls from '../ui/controls.module.css';

export function SidePanel(): ReactNode {
  const [tab, setTab] = useState('Details');
  const isDetailWanted = useDetailRequest(({ detail }) => detail !== undefined);
  if (isDetailWanted && tab !== 'Details') setTab('Details');
  return (
    <Tabs.Root className={controls.pane} role="region" aria-label={tab} value={tab} onValueChange={setTab}>
      <Tabs.List className={controls.tabs}>
        {['Details', 'Outline'].map((name) => (
          <Tabs.Trigger key={name} className={controls.tab} value={name}>
            {name}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <Tabs.Content className={controls.tabContent} value="Details" tabIndex={-1}>
        <DetailsPanel />
      </Tabs.Content>
      <Tabs.Content className={controls.tabContent} value="Outline" tabIndex={-1}>
        <OutlinePanel />
      </Tabs.Content>
    </Tabs.Root>
  );
}
