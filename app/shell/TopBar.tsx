import { Keyboard, Moon, PanelLeft, PanelRight, Redo2, Search, Sun, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { designCommands, downloadCommands } from '../commands/designCommands';
import { editCommands } from '../commands/editCommands';
import { viewCommands } from '../commands/viewCommands';
import { CommandButton } from '../commands/widgets/CommandButton';
import { DesignMenu } from '../features/designs/DesignMenu';
import { describeKeys } from '../lib/keys';
import { useTheme } from '../state/theme';
import controls from '../ui/controls.module.css';
import { Menu, MenuItems, MenuSeparator } from '../ui/Menu';
import styles from './TopBar.module.css';

export function TopBar(): ReactNode {
  const isDark = useTheme() === 'dark';
  const { newDesign, openExample, openFile, openFolder, openEndpoint, openClipboard } = designCommands;
  return (
    <header className={styles.bar}>
      <div className={styles.side}>
        <h1 className={styles.brand}>Typeloom</h1>
        <span className={styles.slash}>/</span>
        <DesignMenu />
      </div>
      <CommandButton command={viewCommands.palette} className={styles.search}>
        <Search size={16} role="img" aria-label="Search" />
        <span>Search types, fields and commands</span>
        <kbd>{describeKeys('Mod+K')}</kbd>
      </CommandButton>
      <div className={styles.end}>
        <CommandButton command={editCommands.undo} icon={<Undo2 size={16} />} />
        <span className={styles.wide}>
          <CommandButton command={editCommands.redo} icon={<Redo2 size={16} />} />
          <CommandButton command={viewCommands.toggleText} icon={<PanelLeft size={16} />} />
          <CommandButton command={viewCommands.toggleSide} icon={<PanelRight size={16} />} />
          <CommandButton
            command={viewCommands.switchTheme}
            icon={isDark ? <Sun size={16} /> : <Moon size={16} />}
          />
          <CommandButton command={viewCommands.shortcuts} icon={<Keyboard size={16} />} />
        </span>
        <Menu label="Open">
          <MenuItems commands={[openFile, openFolder, openEndpoint, openClipboard]} />
          <MenuSeparator />
          <MenuItems commands={[newDesign, openExample]} />
        </Menu>
        <CommandButton command={designCommands.share} className={`${controls.button} ${styles.share}`}>
          Share
        </CommandButton>
        <Menu label="Export" className={controls.primary}>
          <MenuItems commands={[designCommands.exportDialog, designCommands.share]} />
          <MenuSeparator heading="Download at once" />
          <MenuItems commands={Object.values(downloadCommands)} />
        </Menu>
      </div>
    </header>
  );
}
