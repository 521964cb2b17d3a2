import { Copy, Download, Pencil, Trash2 } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { messageOf } from '../../../src/text/wording';
import { askDesignName, designCommands, downloadCommands } from '../../commands/designCommands';
import { CommandButton } from '../../commands/widgets/CommandButton';
import { library, libraryEdits } from '../../services/services';
import type { Listed } from '../../services/storage/library';
import { closeDialog } from '../../state/dialogs';
import { useDeletedDesigns } from '../../state/saving';
import controls from '../../ui/controls.module.css';
import { Message } from '../../ui/Message';
import { Modal } from '../../ui/Modal';
import styles from './DesignsDialog.module.css';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function DesignsDialog(): ReactNode {
  const [designs, setDesigns] = useState<Listed[]>([]);
  const [failure, setFailure] = useState<string>();
  const deleted = useDeletedDesigns();
  useEffect(() => void library.list().then(setDesigns), []);

  async function act(work: Promise<unknown>): Promise<void> {
    setFailure(await work.then(() => undefined, messageOf));
    setDesigns(await library.list());
  }

  function leaveFor(run: () => unknown): void {
    closeDialog();
    void run();
  }

  return (
    <Modal title="Your designs">
      <ul className={styles.list}>
        {designs.map((entry, index) => {
          const { id, name, openedAt } = entry;
          return (
            <li key={id}>
              <button
                className={controls.item}
                onClick={() => leaveFor(() => index > 0 && library.open(entry))}
              >
                <span>{name}</span>
                <small>{index === 0 ? 'Open now' : openedAt > 0 && WHEN.format(openedAt)}</small>
              </button>
              <CommandButton
                command={{ label: `Rename ${name}`, run: () => askDesignName(entry, 'designs') }}
                icon={<Pencil size={14} />}
              />
              <CommandButton
                command={{ label: `Duplicate ${name}`, run: () => act(libraryEdits.duplicate(entry)) }}
                icon={<Copy size={14} />}
              />
              <CommandButton
                command={{
                  label: `Download the text of ${name}`,
                  run: () =>
                    index === 0 ? downloadCommands.exportSdl.run() : act(library.downloadText(entry)),
                }}
                icon={<Download size={14} />}
              />
              <CommandButton
                command={{ label: `Delete ${name}`, run: () => act(libraryEdits.remove(entry)) }}
                icon={<Trash2 size={14} />}
              />
            </li>
          );
        })}
        {deleted.map(({ name, undo }, index) => (
          <li key={index}>
            <s className={styles.deleted}>{name}</s>
            <button
              className={controls.small}
              aria-label={`Undo deleting ${name}`}
              onClick={() => void act(undo())}
            >
              Undo
            </button>
          </li>
        ))}
      </ul>
      {failure && (
        <p className={controls.failure} role="alert">
          <Message text={failure} />
        </p>
      )}
      <button className={controls.button} onClick={() => leaveFor(designCommands.newDesign.run)}>
        {designCommands.newDesign.label}
      </button>
    </Modal>
  );
}
