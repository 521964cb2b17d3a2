import { ChevronDown } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';
import { describeKeys } from '../lib/keys';
import { type Command, isAvailable } from './command';
import controls from './controls.module.css';
import { Dot } from './Dot';
import { Message } from './Message';

/** Runs once the menu has closed and given focus back, so that a command may take focus itself. */
let chosen: Command | undefined;

function runChosen(): void {
  const command = chosen;
  chosen = undefined;
  if (command) queueMicrotask(() => void command.run());
}

interface MenuProps {
  readonly label?: ReactNode;
  readonly className?: string | undefined;
  /** For a trigger that is only an icon. */
  readonly title?: string;
  readonly align?: 'start' | 'end';
  readonly onOpen?: () => void;
  readonly children: ReactNode;
}

export function Menu({
  label,
  className = controls.button,
  title,
  align = 'end',
  onOpen,
  children,
}: MenuProps): ReactNode {
  return (
    <DropdownMenu.Root modal={false} onOpenChange={(isOpen) => isOpen && onOpen?.()}>
      <DropdownMenu.Trigger className={className} title={title} aria-label={title}>
        {label}
        <ChevronDown size={13} />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className={controls.popup}
          align={align}
          sideOffset={6}
          collisionPadding={8}
          onCloseAutoFocus={runChosen}
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

interface PointMenuProps {
  /** In the window. */
  readonly x: number;
  readonly y: number;
  readonly label: string;
  readonly onClose: () => void;
  /** Puts focus back, as there is no button to return to. */
  readonly refocus: () => void;
  readonly children: ReactNode;
}

/** A menu that is open at a point, as after a right click. */
export function PointMenu({ x, y, label, onClose, refocus, children }: PointMenuProps): ReactNode {
  const onCloseAutoFocus = (event: Event): void => {
    event.preventDefault();
    if (document.activeElement === document.body) refocus();
    runChosen();
  };
  return (
    <DropdownMenu.Root open modal={false} onOpenChange={onClose}>
      <DropdownMenu.Trigger aria-label={label} tabIndex={-1} style={{ position: 'fixed', left: x, top: y }} />
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className={controls.popup}
          side="right"
          align="start"
          collisionPadding={8}
          onCloseAutoFocus={onCloseAutoFocus}
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function MenuItems({ commands }: { commands: readonly Command[] }): ReactNode {
  return commands.map((command, index) => (
    <DropdownMenu.Item
      key={index}
      className={controls.item}
      disabled={!isAvailable(command)}
      onSelect={() => (chosen = command)}
    >
      <CommandLabel command={command} />
    </DropdownMenu.Item>
  ));
}

export function CommandLabel({ command: { label, keys, tone, detail } }: { command: Command }): ReactNode {
  return (
    <>
      {tone && <Dot tone={tone} />}
      <span>
        <Message text={label} />
      </span>
      {detail && <small>{detail}</small>}
      {keys?.[0] && <kbd aria-hidden>{describeKeys(keys[0])}</kbd>}
    </>
  );
}

export function MenuSeparator({ heading }: { heading?: string }): ReactNode {
  return (
    <>
      <DropdownMenu.Separator className={controls.separator} />
      {heading && <DropdownMenu.Label className={controls.heading}>{heading}</DropdownMenu.Label>}
    </>
  );
}
