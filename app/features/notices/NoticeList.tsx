import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useDialog } from '../../state/dialogs';
import { dismiss, useNotices } from '../../state/notices';
import controls from '../../ui/controls.module.css';
import { Message } from '../../ui/Message';
import styles from './NoticeList.module.css';

export function NoticeList(): ReactNode {
  const notices = useNotices();
  const { open } = useDialog();
  return (
    <div className={styles.list}>
      {notices.map(({ id, kind, message, details = [], action, dialog }) => (
        <div
          key={id}
          className={styles.notice}
          data-kind={kind}
          data-waits={open !== undefined && kind === 'note' && (!action || dialog !== open)}
          role={kind === 'error' || kind === 'refusal' ? 'alert' : 'status'}
        >
          <div className={styles.text}>
            <Message text={message} />
            {details.length > 0 && (
              <ul tabIndex={0}>
                {details.map((detail, index) => (
                  <li key={index}>
                    <Message text={detail} />
                  </li>
                ))}
              </ul>
            )}
            {action && (
              <p>
                <button
                  className={controls.small}
                  onClick={() => {
                    if (kind !== 'error') dismiss(id);
                    void action.run();
                  }}
                >
                  {action.label}
                </button>
              </p>
            )}
          </div>
          <button className={controls.icon} aria-label="Dismiss" title="Dismiss" onClick={() => dismiss(id)}>
            <X size={14} />
          </button>
        </div>
      ))}
    </div>
  );
}
