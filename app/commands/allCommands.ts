import type { Command } from './command';
import { designCommands } from './designCommands';
import { addCommands, editCommands, selectionCommands } from './editCommands';
import { viewCommands } from './viewCommands';

export const ALL_COMMANDS: readonly Command[] = [
  selectionCommands,
  addCommands,
  designCommands,
  editCommands,
  viewCommands,
].flatMap((group): Command[] => Object.values<Command>(group));
