import type { ReactNode } from 'react';
import { describeKeys } from '../../lib/keys';
import { useDesign } from '../../state/design';
import { type Command, isAvailable } from '../../ui/command';
import controls from '../../ui/controls.module.css';

interface Props {
  readonly command: Command;
  readonly className?: string | undefined;
  /** An icon, which takes the command's label as its name. */
  readonly icon?: ReactNode;
  readonly children?: ReactNode;
}

export function CommandButton({ command, className, icon, children }: Props): ReactNode {
  const isEnabled = useDesign(() => isAvailable(command));
  const keys = command.keys?.[0];
  return (
    <button
      className={className ?? (icon ? controls.icon : controls.quiet)}
      title={keys ? `${command.label} (${describeKeys(keys)})` : command.label}
      aria-label={icon ? command.label : undefined}
      disabled={!isEnabled}
      onClick={() => void command.run()}
    >
      {icon ?? children ?? command.label}
    </button>
  );
}
