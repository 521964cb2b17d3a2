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
  const overwrites = changes.some(({ after }) => after);
  const verb = !overwrites ? 'Delete' : deletes ? 'Delete, overwrite' : 'Overwrite';
  const them = changes.length === 1 ? 'it' : 'them';

  function answer(keepsDisk: boolean): void {
    closeDialog();
    if (keepsDisk) diskSync.restoreFromDisk(changes);
    void save(keepsDisk ? [] : changes);
  }

  return (
    <Modal title="Saving would remove text from the disk">
      <div className={controls.form}>
        <ul className={controls.bullets} tabIndex={0} aria-label="Files">
          {changes.map(({ name, after }) => (
            <li key={name}>
              <Message
                text={
                  after
                    ? `\`${name}\` would be overwritten. An undo took back a change that was made on disk.`
                    : `\`${name}\` would be deleted. It is no longer in the design, as after an undo.`
                }
              />
            </li>
          ))}
        </ul>
        <footer>
          <span>Nothing has been written yet.</span>
          <button className={controls.button} onClick={() => answer(false)}>
            {verb} and save
          </button>
          <button className={controls.primary} autoFocus onClick={() => answer(true)}>
            Keep {them} and save the rest
          </button>
        </footer>
      </div>
    </Modal>
  );
}
