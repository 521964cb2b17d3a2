import { useViewportStore } from '@xyflow/react';
import { ChevronDown, Minus, Plus } from 'lucide-react';
import { type ReactNode, Suspense } from 'react';
import { keywordOf } from '../../../src/model/kinds';
import { upperFirst } from '../../../src/text/wording';
import { addCommands } from '../../commands/editCommands';
import { viewCommands } from '../../commands/viewCommands';
import { CommandButton } from '../../commands/widgets/CommandButton';
import controls from '../../ui/controls.module.css';
import { Dot } from '../../ui/Dot';
import { Menu, MenuItems } from '../../ui/Menu';
import styles from './Canvas.module.css';
import { Legend } from './Legend';
import { LevelBar } from './LevelBar';
import { ViewMenu } from './ViewMenu';

const MAIN_KINDS = ['object', 'interface', 'union', 'enum', 'input'] as const;

const VIEW_LABEL = (
  <>
    View
    <ChevronDown size={13} />
  </>
);

export function Toolbars(): ReactNode {
  return (
    <>
      <div className={styles.top}>
        <div className={styles.toolbar} role="group" aria-label="Add">
          <span className={styles.caption}>Add</span>
          <span className={styles.kinds}>
            {MAIN_KINDS.map((kind) => (
              <CommandButton key={kind} command={addCommands[kind]}>
                <Dot tone={kind} />
                {upperFirst(keywordOf(kind))}
              </CommandButton>
            ))}
          </span>
          <Menu label="More" className={controls.quiet} align="start">
            <MenuItems commands={Object.values(addCommands)} />
          </Menu>
        </div>
        <div className={styles.toolbar}>
          <CommandButton command={viewCommands.arrange} />
          <Suspense fallback={<span className={controls.quiet}>{VIEW_LABEL}</span>}>
            <ViewMenu label={VIEW_LABEL} />
          </Suspense>
        </div>
      </div>
      <div className={styles.bottom}>
        <div className={styles.toolbar} role="group" aria-label="Zoom">
          <CommandButton command={viewCommands.zoomOut} icon={<Minus size={14} />} />
          <CommandButton command={viewCommands.actualSize}>
            <ZoomLevel />
          </CommandButton>
          <CommandButton command={viewCommands.zoomIn} icon={<Plus size={14} />} />
          <CommandButton command={viewCommands.fit} />
        </div>
        <Suspense>
          <LevelBar />
          <Legend />
        </Suspense>
      </div>
    </>
  );
}

function ZoomLevel(): ReactNode {
  const percent = useViewportStore(({ transform }) => Math.round(transform[2] * 100));
  return <span className={styles.percent}>{percent}%</span>;
}
