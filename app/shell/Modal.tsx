import { Dialog } from 'radix-ui';
import type { ReactNode } from 'react';
import { closeDialog } from './dialogs';
import styles from './Modal.module.css';

interface Props {
  readonly title: ReactNode;
  /** Without a visible title or padding. */
  readonly isBare?: boolean;
  readonly children: ReactNode;
}

export function Modal({ title, isBare = false, children }: Props): ReactNode {
  return (
    <Dialog.Root open onOpenChange={closeDialog}>
      <Dialog.Portal>
        <Dialog.Overlay className={styles.overlay} />
        <Dialog.Content
          className={styles.dialog}
          data-bare={isBare}
          aria-describedby={undefined}
          onCloseAutoFocus={(event) => event.preventDefault()}
        >
          <Dialog.Title className={isBare ? 'visually-hidden' : styles.title}>{title}</Dialog.Title>
          {children}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
