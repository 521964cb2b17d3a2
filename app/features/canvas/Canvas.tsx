import { ReactFlowProvider } from '@xyflow/react';
import { type CSSProperties, Fragment, type ReactNode, Suspense } from 'react';
import { CARD_FOOT, CARD_PADDING, HEADER_HEIGHT, ROW_HEIGHT } from '../../../src/diagram/geometry';
import { designCommands } from '../../commands/designCommands';
import { addCommands } from '../../commands/editCommands';
import { CommandButton } from '../../commands/widgets/CommandButton';
import { describeKeys } from '../../lib/keys';
import { useCanvas } from '../../state/canvas';
import { useDesign } from '../../state/design';
import { CANVAS_ID, focusCanvas } from '../../state/focus';
import { useProgress } from '../../state/progress';
import controls from '../../ui/controls.module.css';
import { MenuItems, MenuSeparator, PointMenu } from '../../ui/Menu';
import { Message } from '../../ui/Message';
import styles from './Canvas.module.css';
import { onContextMenu } from './contextMenu';
import { Flow } from './Flow';
import { FocusBar } from './FocusBar';
import { Minimap } from './Minimap';
import { Peek } from './Peek';
import { Toolbars } from './Toolbars';

const GEOMETRY = {
  '--header-height': `${HEADER_HEIGHT}px`,
  '--row-height': `${ROW_HEIGHT}px`,
  '--card-padding': `${CARD_PADDING}px`,
  '--card-foot': `${CARD_FOOT}px`,
} as CSSProperties;

export function Canvas(): ReactNode {
  const isEmpty = useDesign(({ diagram }) => diagram.cards.size === 0);
  const isIdle = useDesign(({ selection }) => selection.coordinates.length === 0);
  const isArranging = useCanvas((state) => state.isArranging);
  const isRouting = useCanvas((state) => state.isRouting);
  const progress = useProgress(({ label }) => label) ?? (isArranging ? 'Arranging…' : undefined);
  return (
    <section
      id={CANVAS_ID}
      className={styles.canvas}
      style={GEOMETRY}
      aria-label="Canvas"
      aria-busy={isArranging || isRouting}
      data-idle={isIdle}
      tabIndex={0}
      onContextMenu={(event) => void onContextMenu(event)}
    >
      <ReactFlowProvider>
        <Flow />
        <Toolbars />
        <Suspense>
          <FocusBar />
          <Minimap />
          <Peek />
        </Suspense>
      </ReactFlowProvider>
      {isEmpty && <EmptyState />}
      {progress && (
        <p className={styles.progress} role="status">
          {progress}
        </p>
      )}
      <CanvasMenu />
    </section>
  );
}

function EmptyState(): ReactNode {
  return (
    <div className={styles.empty}>
      <h2>Nothing here yet</h2>
      <p>Add a type, write SDL in the editor, or press {describeKeys('Mod+V')} to paste a schema.</p>
      <div>
        <CommandButton command={addCommands.object} className={controls.primary} />
        <CommandButton command={designCommands.openFile} className={controls.button} />
        <CommandButton command={designCommands.openExample} className={controls.button} />
      </div>
    </div>
  );
}

function CanvasMenu(): ReactNode {
  const menu = useCanvas((state) => state.menu);
  if (!menu) return null;
  const close = (): void => useCanvas.setState((state) => (state.menu === menu ? { menu: undefined } : {}));
  return (
    <PointMenu
      key={`${menu.at.x} ${menu.at.y}`}
      {...menu.at}
      label={menu.label}
      refocus={focusCanvas}
      onClose={close}
    >
      {menu.groups
        .filter(({ message, commands }) => message ?? commands.length > 0)
        .map(({ message, commands }, index) => (
          <Fragment key={index}>
            {index > 0 && <MenuSeparator />}
            {message && (
              <p className={styles.menuMessage}>
                <Message text={message} />
              </p>
            )}
            <MenuItems commands={commands} />
          </Fragment>
        ))}
    </PointMenu>
  );
}
