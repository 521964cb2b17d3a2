import { flushSync } from 'react-dom';
import { create } from 'zustand';

export type Dialog = { readonly kind: 'palette' };

/** One dialog is open at most. */
export const useDialog = create<{ readonly open: Dialog | undefined }>(() => ({ open: undefined }));

let opener: Element | null = null;

export function openDialog(dialog: Dialog): void {
  if (!useDialog.getState().open) opener = document.activeElement;
  useDialog.setState({ open: dialog });
}

/** Focus is back where it was when this returns, so whatever runs next may move it on. */
export function closeDialog(): void {
  flushSync(() => useDialog.setState({ open: undefined }));
  if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
}
