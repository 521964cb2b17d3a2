import { type ReactNode, useEffect, useState } from 'react';
import { importers } from '../storage/importers';
import styles from './App.module.css';

/** Opens files that are dropped anywhere on the page, the editor included. */
export function DropZone(): ReactNode {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listeners = new AbortController();
    const onFiles = (type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        event.stopPropagation();
        handle(event);
      };
      addEventListener(type, listener, { capture: true, signal: listeners.signal });
    };
    onFiles('dragover', () => setOver(true));
    onFiles('dragleave', ({ relatedTarget }) => setOver(relatedTarget !== null));
    onFiles('drop', ({ dataTransfer }) => {
      setOver(false);
      // What was dropped can be taken only while the event lasts.
      const entries = [...(dataTransfer?.items ?? [])].flatMap((item) => item.webkitGetAsEntry() ?? []);
      const files = [...(dataTransfer?.files ?? [])];
      void importers().then(({ openDropped }) => openDropped(entries, files));
    });
    return () => listeners.abort();
  }, []);
  return isOver && <div className={styles.dropZone}>Drop files or a folder to open them as a new design</div>;
}
