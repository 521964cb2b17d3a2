import { type ReactNode, useState } from 'react';
import { designCommands } from '../../commands/designCommands';
import { describeKeys } from '../../lib/keys';
import { library } from '../../services/services';
import { useDesign } from '../../state/design';
import { type SaveState, useSaveState } from '../../state/saving';
import { type Command, isAvailable } from '../../ui/command';
import controls from '../../ui/controls.module.css';
import { Menu, MenuItems, MenuSeparator } from '../../ui/Menu';
import styles from './DesignMenu.module.css';

const MOST_RECENT = 8;

export function DesignMenu(): ReactNode {
  const name = useDesign((state) => state.name);
  const saveState = useSaveState();
  const [others, setOthers] = useState<Command[]>([]);
  const { newDesign, save, saveLayout, versions, rename, duplicate, remove, list } = designCommands;
  const load = async (): Promise<void> => {
    setOthers(
      (await library.list())
        .slice(1, 1 + MOST_RECENT)
        .map((other) => ({ label: other.name, run: () => library.open(other) })),
    );
  };
  const isAtRisk =
    (saveState.browser === 'failed' && saveState.disk !== 'saved') || saveState.disk === 'unreachable';
  return (
    <>
      <Menu
        label={<span className={styles.name}>{name}</span>}
        className={controls.quiet}
        align="start"
        onOpen={() => void load()}
      >
        <MenuItems
          commands={[newDesign, save, saveLayout, versions, rename, duplicate, remove, list].filter(
            isAvailable,
          )}
        />
        {others.length > 0 && <MenuSeparator heading="Your other designs" />}
        <MenuItems commands={others} />
      </Menu>
      <span className={styles.saveState} data-at-risk={isAtRisk} title={describe(saveState)}>
        {describe(saveState)}
      </span>
    </>
  );
}

function describe({ browser, disk }: SaveState): string {
  if (disk === 'saved') return 'Saved on disk';
  if (browser !== 'saved') return browser === 'saving' ? 'Saving…' : 'Not saved: export to keep your work';
  if (disk === 'unreachable') return 'The disk cannot be reached';
  return disk === 'changed' ? `Not yet on disk (${describeKeys('Mod+S')})` : 'Saved in this browser';
}
