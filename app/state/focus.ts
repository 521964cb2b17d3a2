import { flushSync } from 'react-dom';
import { isInsideOf } from '../lib/eventTargets';

export const CANVAS_ID = 'schema-canvas';

/** In the SDL itself, and not in a box of the editor's such as Find. */
export function isInEditorText(target: EventTarget | null): boolean {
  return isInsideOf(target, '[aria-label="SDL editor"] .monaco-editor :is(.native-edit-context, .inputarea)');
}

/** A box in which nothing has been typed has nothing of its own to undo. */
export function isInUntouchedField(target: EventTarget | null): boolean {
  return isInsideOf(target, '[data-untouched=true]');
}

/** With nothing in focus, keys go to the canvas. Its buttons keep their own. */
export function isOnCanvas(target: EventTarget | null): boolean {
  return (
    target === document.body ||
    (isInsideOf(target, `#${CANVAS_ID}`) && !isInsideOf(target, 'button, a, input'))
  );
}

export function focusCanvas(options?: FocusOptions): void {
  document.getElementById(CANVAS_ID)?.focus({ preventScroll: true, ...options });
}

/** Commits what is being typed in a box, as leaving the box does. */
export function commitTyping(): void {
  const box = document.activeElement;
  if (!(box instanceof HTMLElement) || box.dataset.untouched !== 'false') return;
  flushSync(() => box.blur());
  if (box.isConnected) box.focus();
  else focusCanvas();
}
