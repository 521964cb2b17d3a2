import { create } from 'zustand';
import type { Command } from '../ui/command';
import { design } from './design';
import { type Dialog, useDialog } from './dialogs';

export interface Notice {
  readonly id: number;
  /** An error or a note stays until it is dismissed. The others leave by themselves. */
  readonly kind: 'error' | 'note' | 'refusal' | 'done';
  readonly message: string;
  /** The dialog that was open when it was given. */
  readonly dialog: Dialog | undefined;
  readonly details?: readonly string[];
  readonly action?: Pick<Command, 'label' | 'run'> | undefined;
}

export const useNotices = create<readonly Notice[]>(() => []);

const LIFETIMES: Partial<Record<Notice['kind'], number>> = { refusal: 9000, done: 3000 };

let lastId = 0;

/** A notice replaces the last of its kind. */
export function notify(
  kind: Notice['kind'],
  message: string,
  more: Pick<Notice, 'details' | 'action'> = {},
): void {
  const [id, dialog] = [++lastId, useDialog.getState().open];
  useNotices.setState(
    (notices) => [
      ...notices.filter((notice) => notice.kind !== kind),
      { id, kind, message, dialog, ...more },
    ],
    true,
  );
  const lifetime = LIFETIMES[kind];
  if (lifetime !== undefined) setTimeout(() => dismiss(id), more.details ? 3 * lifetime : lifetime);
}

export type Notify = typeof notify;

export function dismiss(id: number): void {
  useNotices.setState((notices) => notices.filter((notice) => notice.id !== id), true);
}

export function clearNotices(): void {
  useNotices.setState([], true);
}

/** A refusal is out of date once another edit has gone through. */
export function forgetRefusals(): void {
  design.subscribe(({ model }, previous) => {
    const refusal =
      model === previous.model ? undefined : useNotices.getState().find(({ kind }) => kind === 'refusal');
    if (refusal) dismiss(refusal.id);
  });
}
