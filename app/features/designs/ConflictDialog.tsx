import type { ReactNode } from 'react';
import { countOf } from '../../../src/text/wording';
import { diskSync } from '../../services/services';
import { useDesign } from '../../state/design';
import { closeDialog } from '../../state/dialogs';
import { useConflicts } from '../../state/saving';
import controls from '../../ui/controls.module.css';
import { Message } from '../../ui/Message';
import { Modal } from '../../ui/Modal';
import { DiffView } from '../../ui/monaco/DiffView';

export function ConflictDialog(): ReactNode {
  const [conflict, ...others] = useConflicts();
  // The text may have changed since the conflict was found, as when the dialog ends a rename.
  const mine = useDesign(({ model }) => model.files.find((file) => file.name === conflict?.name));
  if (!conflict)
    return (
      <Modal title="No conflict is left">
        The change on disk was taken back, or is now the same as yours.
      </Modal>
    );
  const { name, after: theirs } = conflict;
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
            Nothing is written until you save, and Version history keeps your text.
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
