import { type ReactNode, useEffect } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import { Canvas } from '../canvas/Canvas';
import { holdSidePanel } from '../panels/details/focusRequests';
import { holdLowerPanel } from '../panels/lowerTabs';
import { readPreference, writePreference } from '../storage/preferences';
import { useDesign } from '../store';
import styles from './App.module.css';
import { DialogHost } from './DialogHost';
import { DropZone } from './DropZone';
import { Guard } from './Guard';
import { later } from './later';
import { NoticeList } from './NoticeList';
import { StatusBar } from './StatusBar';
import { TopBar } from './TopBar';

const SidePanel = later(async () => (await import('../panels/SidePanel')).SidePanel);
const LowerPanel = later(async () => (await import('../panels/LowerPanel')).LowerPanel);
const EditorPane = later(async () => (await import('../editor/EditorPane')).EditorPane);

const storage = { getItem: readPreference, setItem: writePreference };

export function App(): ReactNode {
  const id = useDesign((state) => state.id);
  const name = useDesign((state) => state.name);
  const columns = useDefaultLayout({ id: 'columns', storage });
  const rows = useDefaultLayout({ id: 'rows', storage });
  useEffect(() => {
    document.title = `${name} · Typeloom`;
  }, [name]);
  return (
    <div className={styles.app}>
      <TopBar />
      <main className={styles.main}>
        <Group defaultLayout={columns.defaultLayout} onLayoutChanged={columns.onLayoutChanged}>
          <Panel id="text" defaultSize="25%" minSize={240} collapsible>
            <Group
              orientation="vertical"
              defaultLayout={rows.defaultLayout}
              onLayoutChanged={rows.onLayoutChanged}
            >
              <Panel id="editor" minSize={120}>
                <Guard name="The editor">
                  <EditorPane />
                </Guard>
              </Panel>
              <Separator className={styles.separator} aria-label="Resize the lower panel" />
              <Panel
                id="problems"
                panelRef={holdLowerPanel}
                defaultSize={150}
                minSize={90}
                collapsible
                collapsedSize={36}
              >
                <Guard name="This panel">
                  <LowerPanel />
                </Guard>
              </Panel>
            </Group>
          </Panel>
          <Separator className={styles.separator} aria-label="Resize the editor" />
          <Panel id="canvas" minSize={280}>
            <Guard key={id} name="The canvas">
              <Canvas />
            </Guard>
          </Panel>
          <Separator className={styles.separator} aria-label="Resize the details" />
          <Panel
            id="side"
            panelRef={holdSidePanel}
            defaultSize={290}
            minSize={240}
            collapsible
            groupResizeBehavior="preserve-pixel-size"
          >
            <Guard name="This panel">
              <SidePanel />
            </Guard>
          </Panel>
        </Group>
      </main>
      <StatusBar />
      <DialogHost />
      <NoticeList />
      <DropZone />
    </div>
  );
}
