export function isInsideOf(target: EventTarget | null, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

export function isInTextField(target: EventTarget | null): boolean {
  return isInsideOf(
    target,
    'input:not([type=checkbox], [type=radio]), textarea, select, [contenteditable], .monaco-editor',
  );
}

export function isInPopup(target: EventTarget | null): boolean {
  return isInsideOf(target, '[role=dialog], [role=menu]');
}

export function isInNotice(target: EventTarget | null): boolean {
  return isInsideOf(target, '[role=alert], [role=status]');
}
