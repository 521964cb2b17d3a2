import { type ReactNode, useEffect, useRef } from 'react';
import controls from '../../ui/controls.module.css';
import styles from './EditorPane.module.css';
import { FileBar } from './FileBar';
import { mountEditor } from './mountEditor';

export function EditorPane(): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => (host.current ? mountEditor(host.current) : undefined), []);
  return (
    <section className={controls.pane} aria-label="SDL editor">
      <FileBar />
      <div ref={host} className={styles.host} />
    </section>
  );
}
