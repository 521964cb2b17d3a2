import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useShallow } from 'zustand/shallow';
import { messageOf } from '../../src/text/wording';
import controls from '../shell/controls.module.css';
import { design, useDesign } from '../store';
import styles from './EditorPane.module.css';

export function EditorPane(): ReactNode {
  const names = useDesign(useShallow((state) => state.model.files.map(({ name }) => name)));
  const activeFile = useDesign((state) => state.activeFile);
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
      <nav className={controls.tabs} aria-label="Files">
        {names.map((name) => (
          <button
            key={name}
            className={controls.tab}
            aria-current={name === activeFile}
            onClick={() => design.showFile(name)}
          >
            {name}
          </button>
        ))}
      </nav>
      {notice && <p className={controls.empty}>{notice}</p>}
      <div ref={host} className={styles.host} />
    </section>
  );
}
