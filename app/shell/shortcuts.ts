import { allCommands } from '../commands/allCommands';
import { isInPopup, isInTextField } from '../lib/eventTargets';
import { matchesKeys } from '../lib/keys';
import { isInEditorText, isInUntouchedField, isOnCanvas } from '../state/focus';
import { type Command, isAvailable } from '../ui/command';

/** Listens in the capture phase, ahead of Monaco: that is what sends its undo to the one history. */
export function listenForShortcuts(): void {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.isComposing) return;
    const candidates = allCommands().filter(
      (command) =>
        command.keys?.some((keys) => matchesKeys(event, keys)) &&
        isInScope(command, event.target) &&
        !command.leavesKeys?.(),
    );
    const command = candidates.find(isAvailable);
    if (!command && !candidates.some(({ scope }) => scope === 'editor')) return;
    event.preventDefault();
    event.stopPropagation();
    void command?.run();
  };
  addEventListener('keydown', onKeyDown, { capture: true });
}

function isInScope({ scope }: Command, target: EventTarget | null): boolean {
  if (scope === 'everywhere' || scope === 'shown') return scope === 'everywhere';
  if (scope === 'canvas') return isOnCanvas(target);
  return (
    (scope === 'editor' && (isInEditorText(target) || isInUntouchedField(target))) ||
    (!isInTextField(target) && !isInPopup(target))
  );
}
