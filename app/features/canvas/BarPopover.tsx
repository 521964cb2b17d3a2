import { Popover } from 'radix-ui';
import type { ReactNode } from 'react';
import controls from '../../ui/controls.module.css';
import styles from './Canvas.module.css';

/** A button of the canvas's lower bar, and the panel that it opens. */
export function BarPopover({
  name,
  label,
  children,
}: {
  name: string;
  label: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <Popover.Root>
      <Popover.Trigger className={controls.quiet} title={name}>
        {label}
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className={`${controls.popup} ${styles.barPanel}`}
          aria-label={name}
          side="top"
          sideOffset={8}
          collisionPadding={8}
        >
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
