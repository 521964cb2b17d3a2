import { type ReactNode, useEffect } from 'react';
import { DropZone } from '../features/importing/DropZone';
import { NoticeList } from '../features/notices/NoticeList';
import { useDesign } from '../state/design';
import styles from './App.module.css';
import { DialogHost } from './DialogHost';
import { StatusBar } from './StatusBar';
import { TopBar } from './TopBar';
import { Workspace } from './Workspace';

export function App(): ReactNode {
  const name = useDesign((state) => state.name);
  useEffect(() => {
    document.title = `${name} · Typeloom`;
  }, [name]);
  return (
    <div className={styles.app}>
      <TopBar />
      <main className={styles.main}>
        <Workspace />
      </main>
      <StatusBar />
      <DialogHost />
      <NoticeList />
      <DropZone />
    </div>
  );
}
