import { type ReactNode, useEffect, useRef, useState } from 'react';
import { messageOf } from '../../src/text/wording';
import controls from '../shell/controls.module.css';
import styles from './EditorPane.module.css';
import { FileBar } from './FileBar';

export function EditorPane(): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const [notice, setNotice] = useState<string | undefined>('Loading the editor…');

  useEffect(() => {
    let unmount: (() => void) | undefined;
    let isWanted = true;
    // Monaco is most of the app's weight, so the canvas does not wait for it.
    import('./mountEditor').then(
      ({ mountEditor }) => {
        if (isWanted && host.current) unmount = mountEditor(host.current);
        setNotice(undefined);
      },
      (error: unknown) => setNotice(`The editor could not be loaded. Reload the page. ${messageOf(error)}`),
    );
    return () => {
      isWanted = false;
      unmount?.();
    };
  }, []);

  return (
    <section className={controls.pane} aria-label="SDL editor">
      <FileBar />
      {notice && <p className={controls.empty}>{notice}</p>}
      <div ref={host} className={styles.host} />
    </section>
  );
}
