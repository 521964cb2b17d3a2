import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { focusCommands } from '../../commands/focusCommands';
import { refactorCommands } from '../../commands/refactorCommands';
import { reviewCommands } from '../../commands/reviewCommands';
import { selectionCommands } from '../../commands/selectionCommands';
import { CommandButton } from '../../commands/widgets/CommandButton';
import { useDesign } from '../../state/design';
import { type Command, isAvailable } from '../../ui/command';
import controls from '../../ui/controls.module.css';
import { Section } from './widgets';

const COMMANDS: readonly Command[] = [
  reviewCommands.queryThis,
  focusCommands.focus,
  ...Object.values(refactorCommands),
  selectionCommands.moveToFile,
  selectionCommands.copy,
  selectionCommands.remove,
];

export function Actions(): ReactNode {
  const available = useDesign(useShallow(() => COMMANDS.filter(isAvailable)));
  return (
    <Section title="Actions">
      {available.map((command) => (
        <CommandButton key={command.label} command={command} className={controls.link} />
      ))}
    </Section>
  );
}
