import { FolderTree, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useShallow } from 'zustand/shallow';
import { countOf } from '../../../src/text/wording';
import { fileCommands } from '../../commands/fileCommands';
import { textCommands } from '../../commands/textCommands';
import { CommandButton } from '../../commands/widgets/CommandButton';
import { design, useDesign } from '../../state/design';
import controls from '../../ui/controls.module.css';
import { Menu, MenuItems, MenuSeparator } from '../../ui/Menu';
import styles from './FileBar.module.css';
import { FileTree } from './FileTree';

/** More files than this get a tree, and only the one that is shown has a tab. */
const MOST_TABS = 4;

export function FileBar(): ReactNode {
  const names = useDesign(useShallow((state) => state.model.files.map(({ name }) => name)));
  const activeFile = useDesign((state) => state.activeFile);
  const [isTreeOpen, setTreeOpen] = useState(true);
  const isMany = names.length > MOST_TABS;
  const { add, ...others } = fileCommands;
  return (
    <>
      <div className={`${controls.tabBar} ${styles.bar}`}>
        {isMany && (
          <button
            className={controls.quiet}
            aria-expanded={isTreeOpen}
            title="Show or hide the files"
            onClick={() => setTreeOpen(!isTreeOpen)}
          >
            <FolderTree size={14} />
            {countOf(names.length, 'file')}
          </button>
        )}
        <nav className={controls.tabs} aria-label="Files">
          {(isMany ? [activeFile] : names).map((name) => (
            <button
              key={name}
              ref={(tab) => {
                if (name === activeFile) tab?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
              }}
              className={controls.tab}
              title={name}
              aria-current={name === activeFile}
              onClick={() => design.showFile(name)}
              onDoubleClick={fileCommands.rename.run}
            >
              {isMany ? name.replace(/.*\//, '') : name}
            </button>
          ))}
        </nav>
        <CommandButton command={add} icon={<Plus size={14} />} />
        <Menu title="File" className={controls.icon}>
          <MenuItems commands={Object.values(others)} />
          <MenuSeparator />
          <MenuItems commands={[textCommands.format, textCommands.replace, textCommands.symbols]} />
        </Menu>
      </div>
      {isMany && isTreeOpen && <FileTree names={names} activeFile={activeFile} />}
    </>
  );
}
