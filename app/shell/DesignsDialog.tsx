import { Copy, Download, Pencil, Trash2 } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { messageOf } from '../../src/text/wording';
import { askDesignName, designCommands, downloadCommands } from '../commands/designCommands';
import { duplicateDesign, removeDesign, useDeleted } from '../storage/designEdits';
import { downloadText, type Listed, listDesigns, openStored } from '../storage/designs';
import { CommandButton } from './CommandButton';
import controls from './controls.module.css';
import styles from './DesignsDialog.module.css';
import { closeDialog } from './dialogs';
import { Message } from './Message';
import { Modal } from './Modal';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function DesignsDialog(): ReactNode {
  const [designs, setDesigns] = useState<Listed[]>([]);
  const [failure, setFailure] = useState<string>();
  const deleted = useDeleted();
  useEffect(() => void listDesigns().then(setDesigns), []);

  async function act(work: Promise<unknown>): Promise<void> {
    setFailure(await work.then(() => undefined, messageOf));
    setDesigns(await listDesigns());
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
                onClick={() => leaveFor(() => index > 0 && openStored(entry))}
              >
                <span>{name}</span>
                <small>{index === 0 ? 'Open now' : openedAt > 0 && WHEN.format(openedAt)}</small>
              </button>
              <CommandButton
                command={{ label: `Rename ${name}`, run: () => askDesignName(entry, 'designs') }}
                icon={<Pencil size={14} />}
              />
              <CommandButton
                command={{ label: `Duplicate ${name}`, run: () => act(duplicateDesign(entry)) }}
                icon={<Copy size={14} />}
              />
              <CommandButton
                command={{
                  label: `Download the text of ${name}`,
                  run: () => (index === 0 ? downloadCommands.exportSdl.run() : act(downloadText(entry))),
                }}
                icon={<Download size={14} />}
              />
              <CommandButton
                command={{ label: `Delete ${name}`, run: () => act(removeDesign(entry)) }}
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
