import { X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { type ReactNode, useContext } from 'react';
import { isInNotice } from '../lib/eventTargets';
import controls from './controls.module.css';
import styles from './Modal.module.css';
import { CloseModal } from './modalContext';

interface Props {
  readonly title: ReactNode;
  /** Without a visible title or padding. */
  readonly isBare?: boolean;
  readonly isWide?: boolean;
  readonly children: ReactNode;
}

export function Modal({ title, isBare = false, isWide = false, children }: Props): ReactNode {
  const close = useContext(CloseModal);
  return (
    <Dialog.Root open onOpenChange={close}>
      <Dialog.Portal>
        {/* Radix's own locks scrolling, which this page does not have, and so restyles every element. */}
        <div className={styles.overlay} />
        <Dialog.Content
          className={styles.dialog}
          data-bare={isBare}
          data-wide={isWide}
          aria-describedby={undefined}
          onInteractOutside={(event) => isInNotice(event.target) && event.preventDefault()}
          onCloseAutoFocus={(event) => event.preventDefault()}
        >
          <Dialog.Title className={isBare ? 'visually-hidden' : styles.title}>{title}</Dialog.Title>
          {children}
          {!isBare && (
            <Dialog.Close
              className={`${controls.icon} ${styles.close}`}
              aria-label="Close"
              title="Close (Esc)"
            >
              <X size={16} />
            </Dialog.Close>
          )}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
