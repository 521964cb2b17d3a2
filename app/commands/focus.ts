import { flushSync } from 'react-dom';

export const CANVAS_ID = 'schema-canvas';

function isInside(target: EventTarget | null, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

export function isInTextField(target: EventTarget | null): boolean {
  return isInside(
    target,
    'input:not([type=checkbox], [type=radio]), textarea, select, [contenteditable], .monaco-editor',
  );
}

/** In the SDL itself, and not in a box of the editor's such as Find. */
export function isInEditorText(target: EventTarget | null): boolean {
  return isInside(target, '[aria-label="SDL editor"] .monaco-editor :is(.native-edit-context, .inputarea)');
}

/** A box in which nothing has been typed has nothing of its own to undo. */
export function isInUntouchedField(target: EventTarget | null): boolean {
  return isInside(target, '[data-untouched=true]');
}

export function isInPopup(target: EventTarget | null): boolean {
  return isInside(target, '[role=dialog], [role=menu]');
}

export function isInNotice(target: EventTarget | null): boolean {
  return isInside(target, '[role=alert], [role=status]');
}

/** With nothing in focus, keys go to the canvas. Its buttons keep their own. */
export function isOnCanvas(target: EventTarget | null): boolean {
  return (
    target === document.body || (isInside(target, `#${CANVAS_ID}`) && !isInside(target, 'button, a, input'))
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
