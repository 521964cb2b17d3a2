import type { ReactNode } from 'react';
import { dialectCommands } from '../../commands/dialectCommands';
import { useDesign } from '../../state/design';
import controls from '../../ui/controls.module.css';
import { Menu, MenuItems } from '../../ui/Menu';

export function DialectMenu(): ReactNode {
  const label = useDesign(({ model }) => model.dialect.label);
  const chosen = useDesign(({ model }) => model.chosenDialect);
  return (
    <Menu label={label} className={controls.statusMenu}>
      <MenuItems commands={dialectCommands(chosen)} />
    </Menu>
  );
}
