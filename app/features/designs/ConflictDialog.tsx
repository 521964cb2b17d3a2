import type { ReactNode } from 'react';
import { countOf } from '../../../src/text/wording';
import { diskSync } from '../../services/services';
import { closeDialog } from '../../state/dialogs';
import { useConflicts } from '../../state/saving';
import controls from '../../ui/controls.module.css';
import { Message } from '../../ui/Message';
import { Modal } from '../../ui/Modal';
import { DiffView } from '../../ui/monaco/DiffView';

export function ConflictDialog(): ReactNode {
  const [conflict, ...others] = useConflicts();
  if (!conflict) return <Modal title="No conflict is left">The files on disk agree with yours again.</Modal>;
  const { name, before: mine, after: theirs } = conflict;
  const choose = (choice: 'mine' | 'disk'): void => {
    if (others.length === 0) closeDialog();
    diskSync.resolveConflict(conflict, choice);
  };
  return (
    <Modal title={<Message text={`\`${name}\` has changed both here and on disk`} />} isWide>
      <div className={controls.form}>
        <DiffView
          before={theirs?.text ?? ''}
          after={mine?.text ?? ''}
          labels={[theirs ? 'On disk' : 'Deleted on disk', mine ? 'Yours' : 'Deleted by you']}
        />
        <footer>
          <span>
            You can undo using the version on disk. If you keep yours, nothing is written until you save.
            {others.length > 0 && ` ${countOf(others.length, 'more file')} to go.`}
          </span>
          <button className={controls.button} onClick={() => choose('disk')}>
            Use the version on disk
          </button>
          <button className={controls.primary} onClick={() => choose('mine')}>
            Keep mine
          </button>
        </footer>
      </div>
    </Modal>
  );
}
