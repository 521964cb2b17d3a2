import type { ReactNode } from 'react';
import { dialectCommands } from '../commands/dialectCommands';
import { useDesign } from '../store';
import styles from './App.module.css';
import { Menu, MenuItems } from './Menu';

export function DialectMenu(): ReactNode {
  const label = useDesign(({ model }) => model.dialect.label);
  const chosen = useDesign(({ model }) => model.chosenDialect);
  return (
    <Menu label={label} className={styles.dialect}>
      <MenuItems commands={dialectCommands(chosen)} />
    </Menu>
  );
}
