import { type ReactNode, type SubmitEvent, useEffect, useState } from 'react';
import { countOf, messageOf } from '../../../src/text/wording';
import { versionHistory } from '../../services/services';
import { MOST_VERSION_SIZE, type Version } from '../../services/storage/version';
import { deleteVersions } from '../../services/storage/versionRecords';
import controls from '../../ui/controls.module.css';
import { Modal } from '../../ui/Modal';
import { formatTime, VersionPreview } from './VersionPreview';
import styles from './VersionsDialog.module.css';

export function VersionsDialog(): ReactNode {
  const [versions, setVersions] = useState<readonly Version[]>();
  const [chosenTime, setChosenTime] = useState<number>();
  const [name, setName] = useState('');
  const [failure, setFailure] = useState<string>();
  const chosen = versions?.find(({ time }) => time === chosenTime) ?? versions?.[0];

  function act(work: Promise<unknown>): void {
    work
      .then(versionHistory.list)
      .then(setVersions)
      .then(() => undefined, messageOf)
      .then(setFailure, () => undefined);
  }
  useEffect(() => act(Promise.resolve()), []);

  function keep(event: SubmitEvent): void {
    event.preventDefault();
    act(versionHistory.keep(name.trim()).then(({ time }) => setChosenTime(time)));
    setName('');
  }

  return (
    <Modal title="Version history" isWide>
      <div className={styles.columns}>
        <div className={styles.side}>
          <form onSubmit={keep}>
            <input
              className={controls.field}
              aria-label="Name a new version of the design"
              placeholder="Name a new version"
              maxLength={100}
              value={name}
              onChange={({ target }) => setName(target.value)}
            />
            <button className={controls.button} disabled={name.trim() === ''}>
              Keep
            </button>
          </form>
          <div
            className={styles.list}
            role="radiogroup"
            aria-label="Versions"
            aria-busy={!versions && !failure}
          >
            {versions?.map((version) => (
              <label key={version.time}>
                <input
                  className="visually-hidden"
                  type="radio"
                  name="version"
                  checked={version === chosen}
                  onChange={() => setChosenTime(version.time)}
                />
                <span data-named={version.name !== undefined}>{version.name ?? version.reason}</span>
                <small>
                  {formatTime(version)} · {countOf(version.types, 'type')}
                </small>
              </label>
            ))}
          </div>
          <small>
            Kept in this browser every five minutes while you edit, and before each large deletion or change.
            Older ones are thinned out, within {MOST_VERSION_SIZE / 1e6} MB. Named ones stay.
          </small>
        </div>
        {chosen ? (
          <VersionPreview
            key={chosen.time}
            version={chosen}
            onRename={(given) => act(versionHistory.rename(chosen, given))}
            onDelete={() => act(deleteVersions([chosen]))}
          />
        ) : (
          <p className={controls.empty}>
            {versions &&
              'This design has no versions yet. The first is kept when you edit it, or when you name one.'}
          </p>
        )}
      </div>
      {failure !== undefined && (
        <p className={controls.failure} role="alert">
          That did not work. {failure}
        </p>
      )}
    </Modal>
  );
}
