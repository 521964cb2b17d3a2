import { flushSync } from 'react-dom';
import { create } from 'zustand';
import type { Imported } from '../../src/importing/importFiles';
import type { FileChange } from '../../src/design/reconcile';
import type { Command } from '../ui/command';
import type { Question } from '../ui/PromptDialog';
import type { ExportFormat } from './exportFormats';

export interface EndpointUse {
  readonly title: string;
  readonly take: (host: string, schema: Imported) => unknown;
}

export type Dialog =
  | { readonly kind: 'palette' }
  | {
      readonly kind: 'pick';
      readonly title: string;
      readonly empty: string;
      readonly choices: readonly Command[];
    }
  | { readonly kind: 'delete'; readonly coordinates: readonly string[] }
  | { readonly kind: 'shortcuts' | 'lintRules' | 'designs' | 'conflict' | 'diff' | 'versions' }
  | { readonly kind: 'confirmSave'; readonly changes: readonly FileChange[] }
  | ({ readonly kind: 'endpoint' } & EndpointUse)
  | { readonly kind: 'export'; readonly initial: ExportFormat }
  | ({ readonly kind: 'ask' } & Question);

/** One dialog is open at most. */
export const useDialog = create<{ readonly open: Dialog | undefined }>(() => ({ open: undefined }));

let opener: Element | null = null;

export function openDialog(dialog: Dialog): void {
  if (!useDialog.getState().open) opener = document.activeElement;
  // At once, so that keys typed straight after a shortcut reach the dialog.
  flushSync(() => useDialog.setState({ open: dialog }));
}

/** Focus is back where it was when this returns, so whatever runs next may move it on. */
export function closeDialog(): void {
  flushSync(() => useDialog.setState({ open: undefined }));
  if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
}

/** Lets the user search a list and choose from it. `empty` says what to do if there is nothing to choose. */
export function pick(title: string, choices: readonly Command[], empty: string): void {
  openDialog({ kind: 'pick', title, choices, empty });
}
