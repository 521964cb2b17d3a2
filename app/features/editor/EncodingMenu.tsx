import type { ReactNode } from 'react';
import { encodingCommands } from '../../commands/encodingCommands';
import { useDesign } from '../../state/design';
import controls from '../../ui/controls.module.css';
import { Menu, MenuItems } from '../../ui/Menu';

export function EncodingMenu(): ReactNode {
  const file = useDesign((state) => state.activeFile);
  const encoding = useDesign((state) => state.encodings.get(state.activeFile)) ?? 'UTF-8';
  return (
    <Menu label={encoding} title={`Encoding: ${encoding}`} className={controls.statusMenu}>
      <MenuItems commands={encodingCommands(file, encoding)} />
    </Menu>
  );
}
