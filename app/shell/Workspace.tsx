import { Tabs } from 'radix-ui';
import type { ReactNode } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import { reloadSafely } from '../commands/actions/reloading';
import { Canvas } from '../features/canvas/Canvas';
import { lazyComponent } from '../lib/lazyComponent';
import { readPreference, writePreference } from '../lib/preferences';
import { useDesign } from '../state/design';
import { useLowerTab } from '../state/lowerTabs';
import { noteShut, type Pane, paneHandles, PANES, showPane, usePanes } from '../state/panes';
import controls from '../ui/controls.module.css';
import { ErrorBoundary } from '../ui/ErrorBoundary';
import styles from './App.module.css';

const CONTENTS = {
  canvas: Canvas,
  text: lazyComponent(async () => (await import('../features/editor/EditorPane')).EditorPane),
  lower: lazyComponent(async () => (await import('./LowerPanel')).LowerPanel),
  side: lazyComponent(async () => (await import('./SidePanel')).SidePanel),
};

const storage = { getItem: readPreference, setItem: writePreference };

export function Workspace(): ReactNode {
  return usePanes(({ isNarrow }) => isNarrow) ? <AsTabs /> : <SideBySide />;
}

function Content({ pane }: { pane: Pane }): ReactNode {
  const key = useDesign(({ id }) => (pane === 'canvas' ? id : pane));
  const Inner = CONTENTS[pane];
  return (
    <ErrorBoundary key={key} name={pane === 'canvas' ? 'The canvas' : 'This pane'} onReload={reloadSafely}>
      <Inner />
    </ErrorBoundary>
  );
}

function SideBySide(): ReactNode {
  const columns = useDefaultLayout({ id: 'columns', storage });
  const rows = useDefaultLayout({ id: 'rows', storage });
  const isShut = usePanes((panes) => panes.isShut);
  return (
    <Group defaultLayout={columns.defaultLayout} onLayoutChanged={columns.onLayoutChanged}>
      <Panel
        id="text"
        panelRef={paneHandles.text}
        defaultSize="25%"
        minSize={280}
        collapsible
        inert={isShut.text}
        onResize={({ inPixels }) => noteShut('text', inPixels === 0)}
      >
        <Group
          orientation="vertical"
          defaultLayout={rows.defaultLayout}
          onLayoutChanged={(...layout) => {
            // The other tabs borrow their room, and a page opens on the problems.
            if (useLowerTab.getState() === 'Problems') rows.onLayoutChanged(...layout);
          }}
        >
          <Panel id="editor" minSize={120}>
            <Content pane="text" />
          </Panel>
          <Separator className={styles.separator} aria-label="Resize the lower panel" />
          <Panel
            id="lower"
            panelRef={paneHandles.lower}
            defaultSize={150}
            minSize={90}
            collapsible
            collapsedSize={36}
          >
            <Content pane="lower" />
          </Panel>
        </Group>
      </Panel>
      <Separator className={styles.separator} aria-label="Resize the editor" />
      <Panel id="canvas" minSize={230}>
        <Content pane="canvas" />
      </Panel>
      <Separator className={styles.separator} aria-label="Resize the details" />
      <Panel
        id="side"
        panelRef={paneHandles.side}
        defaultSize={290}
        minSize={240}
        collapsible
        groupResizeBehavior="preserve-pixel-size"
        inert={isShut.side}
        onResize={({ inPixels }) => noteShut('side', inPixels === 0)}
      >
        <Content pane="side" />
      </Panel>
    </Group>
  );
}

/** The canvas keeps its size behind the others, so that a jump from one of them finds its place. */
function AsTabs(): ReactNode {
  const shown = usePanes((state) => state.shown);
  const panes = Object.keys(PANES) as Pane[];
  return (
    <Tabs.Root className={styles.tabbed} value={shown} onValueChange={(pane) => showPane(pane as Pane)}>
      <Tabs.List className={controls.tabs} aria-label="Panes">
        {panes.map((pane) => (
          <Tabs.Trigger key={pane} className={controls.tab} value={pane}>
            {PANES[pane]}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      {panes.map((pane) => (
        <Tabs.Content
          key={pane}
          value={pane}
          tabIndex={-1}
          inert={pane !== shown}
          forceMount={pane === 'canvas' || undefined}
        >
          <Content pane={pane} />
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
}
