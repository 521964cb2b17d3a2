import type { ReactNode } from 'react';
import type { FileChange } from '../../../src/design/reconcile';
import { save } from '../../commands/actions/saving';
import { diskSync } from '../../services/services';
import { closeDialog } from '../../state/dialogs';
import controls from '../../ui/controls.module.css';
import { Message } from '../../ui/Message';
import { Modal } from '../../ui/Modal';

/** Asks before a save deletes or overwrites what the user has not chosen to give up. */
export function ConfirmSaveDialog({ changes }: { changes: readonly FileChange[] }): ReactNode {
  const deletes = changes.some(({ after }) => !after);
  const overwrites = changes.some(({ before, after }) => before && after);
  const verb = !overwrites ? 'Delete' : deletes ? 'Delete, overwrite' : 'Overwrite';

  function answer(keepsDisk: boolean): void {
    closeDialog();
    if (keepsDisk) diskSync.restoreFromDisk(changes);
    void save(keepsDisk ? [] : changes);
  }

  return (
    <Modal title="Saving would remove text from the disk">
      <div className={controls.form}>
        <ul className={controls.bullets} tabIndex={0} aria-label="Files">
          {changes.map((change) => (
            <li key={change.name}>
              <Message text={describe(change)} />
            </li>
          ))}
        </ul>
        <p>
          If you keep the disk’s files, they replace yours in the editor, and yours are kept in Version
          history. Your other files are saved either way.
        </p>
        <footer>
          <span>Nothing has been written yet.</span>
          <button className={controls.button} onClick={() => answer(false)}>
            {verb} and save
          </button>
          <button className={controls.primary} autoFocus onClick={() => answer(true)}>
            Keep the disk’s files
          </button>
        </footer>
      </div>
    </Modal>
  );
}

function describe({ name, before, after }: FileChange): string {
  if (!before) return `\`${name}\` would be created again. You undid its deletion on disk.`;
  return after
    ? `\`${name}\` would be overwritten. You undid a change that was made on disk.`
    : `\`${name}\` would be deleted. It is not in the design, perhaps because of an undo.`;
}
