import type { ReactNode } from 'react';
import { encodingCommands } from '../commands/encodingCommands';
import { useDesign } from '../store';
import styles from './App.module.css';
import { Menu, MenuItems } from './Menu';

export function EncodingMenu(): ReactNode {
  const file = useDesign((state) => state.activeFile);
  const encoding = useDesign((state) => state.encodings.get(state.activeFile)) ?? 'UTF-8';
  return (
    <Menu label={encoding} title={`Encoding: ${encoding}`} className={styles.encoding}>
      <MenuItems commands={encodingCommands(file, encoding)} />
    </Menu>
  );
}
