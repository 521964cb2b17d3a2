import { type ReactNode, useEffect } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import { Canvas } from '../canvas/Canvas';
import { EditorPane } from '../editor/EditorPane';
import { holdSidePanel } from '../panels/details/focusRequests';
import { SidePanel } from '../panels/SidePanel';
import { ProblemsPanel } from '../panels/problems/ProblemsPanel';
import { readPreference, writePreference } from '../storage/preferences';
import { useDesign } from '../store';
import styles from './App.module.css';
import { DialogHost } from './DialogHost';
import { DropZone } from './DropZone';
import { NoticeList } from './NoticeList';
import { StatusBar } from './StatusBar';
import { TopBar } from './TopBar';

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
                <EditorPane />
              </Panel>
              <Separator className={styles.separator} aria-label="Resize the problems" />
              <Panel id="problems" defaultSize={150} minSize={90} collapsible collapsedSize={36}>
                <ProblemsPanel />
              </Panel>
            </Group>
          </Panel>
          <Separator className={styles.separator} aria-label="Resize the editor" />
          <Panel id="canvas" minSize={280}>
            <Canvas key={id} />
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
            <SidePanel />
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
