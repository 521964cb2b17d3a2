import { type ReactNode, useEffect } from 'react';
import { useDesign } from '../store';
import styles from './App.module.css';
import { DialogHost } from './DialogHost';
import { DropZone } from './DropZone';
import { NoticeList } from './NoticeList';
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
