import { Keyboard, Moon, Redo2, Sun, Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Command } from '../commands/command';
import { designCommands } from '../commands/designCommands';
import { editCommands } from '../commands/editCommands';
import { describeKeys } from '../commands/keys';
import { viewCommands } from '../commands/viewCommands';
import { type SaveState, useSaveState } from '../storage/autosave';
import { listOtherDesigns, openStored } from '../storage/designs';
import { importers } from '../storage/importers';
import { useDesign } from '../store';
import { CommandButton } from './CommandButton';
import controls from './controls.module.css';
import { Menu, MenuItems, MenuSeparator } from './Menu';
import { useTheme } from './theme';
import styles from './TopBar.module.css';

const SAVE_LABELS: Readonly<Record<SaveState, string>> = {
  saved: 'Saved in this browser',
  saving: 'Saving…',
  failed: 'Not saved: export to keep your work',
};

export function TopBar(): ReactNode {
  const saveState = useSaveState();
  const isDark = useTheme() === 'dark';
  const {
    newDesign,
    openExample,
    openFile,
    openFolder,
    openEndpoint,
    openClipboard,
    exportSdl,
    exportMerged,
    exportIntrospection,
  } = designCommands;
  return (
    <header className={styles.bar}>
      <div className={styles.side}>
        <h1 className={styles.brand}>Typeloom</h1>
        <span className={styles.slash}>/</span>
        <DesignMenu />
        <span className={styles.saveState} data-state={saveState}>
          {SAVE_LABELS[saveState]}
        </span>
      </div>
      <CommandButton command={viewCommands.palette} className={styles.search}>
        <span>Search types, fields and commands</span>
        <kbd>{describeKeys('Mod+K')}</kbd>
      </CommandButton>
      <div className={styles.end}>
        <CommandButton command={editCommands.undo} icon={<Undo2 size={16} />} />
        <CommandButton command={editCommands.redo} icon={<Redo2 size={16} />} />
        <CommandButton
          command={viewCommands.switchTheme}
          icon={isDark ? <Sun size={16} /> : <Moon size={16} />}
        />
        <CommandButton command={viewCommands.shortcuts} icon={<Keyboard size={16} />} />
        <Menu label="Open">
          <MenuItems commands={[openFile, openFolder, openEndpoint, openClipboard]} />
          <MenuSeparator />
          <MenuItems commands={[newDesign, openExample]} />
        </Menu>
        <Menu label="Export" className={controls.primary}>
          <MenuItems commands={[exportSdl, exportMerged, exportIntrospection]} />
        </Menu>
      </div>
    </header>
  );
}

function DesignMenu(): ReactNode {
  const name = useDesign((state) => state.name);
  const [others, setOthers] = useState<Command[]>([]);
  const load = async (): Promise<void> => {
    setOthers(
      (await listOtherDesigns()).map((other) => ({
        label: other.name,
        run: async () => (await importers()).reportingFailure(() => openStored(other.id)),
      })),
    );
  };
  return (
    <Menu
      label={<span className={styles.name}>{name}</span>}
      className={controls.quiet}
      align="start"
      onOpen={() => void load()}
    >
      <MenuItems commands={[designCommands.newDesign]} />
      {others.length > 0 && <MenuSeparator heading="Your other designs" />}
      <MenuItems commands={others} />
    </Menu>
  );
}
