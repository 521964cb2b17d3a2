import { type ReactNode, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { loadOpening } from '../../commands/actions/loadOpening';
import styles from './DropZone.module.css';

/** Chromium alone gives a handle, with which a file can be saved in place. */
type Item = DataTransferItem & { readonly getAsFileSystemHandle?: () => Promise<FileSystemHandle | null> };

/**
 * Opens files that are dropped anywhere on the page, the editor included. Its cover takes the drop, which would be lost
 * on an element that is redrawn at that moment.
 */
export function DropZone(): ReactNode {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listeners = new AbortController();
    const onFiles = (
      type: `drag${'enter' | 'over' | 'leave'}` | 'drop',
      handle: (event: DragEvent) => void,
    ): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        event.stopPropagation();
        handle(event);
      };
      addEventListener(type, listener, { capture: true, signal: listeners.signal });
    };
    // Each element that the pointer reaches must accept anew, or the browser would open the file itself.
    onFiles('dragenter', () => flushSync(() => setOver(true)));
    onFiles('dragover', () => setOver(true));
    onFiles('dragleave', ({ relatedTarget }) => setOver(relatedTarget !== null));
    onFiles('drop', ({ dataTransfer }) => {
      setOver(false);
      // What was dropped can be taken only while the event lasts.
      const entries = [...(dataTransfer?.items ?? [])].flatMap((item) => item.webkitGetAsEntry() ?? []);
      const files = [...(dataTransfer?.files ?? [])];
      const items: Item[] = [...(dataTransfer?.items ?? [])];
      const handles = Promise.all(
        items.map(async (item) => item.getAsFileSystemHandle?.().catch(() => null)),
      );
      void loadOpening().then(async ({ openDropped }) => openDropped(entries, files, await handles));
    });
    return () => listeners.abort();
  }, []);
  // A pointer moves only once the drag is over, however that ended.
  return (
    isOver && (
      <div className={styles.dropZone} onPointerMove={() => setOver(false)}>
        Drop files or a folder to open them as a new design
      </div>
    )
  );
}
