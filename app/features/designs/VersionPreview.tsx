import { type ReactNode, useEffect, useState } from 'react';
import type { DesignData } from '../../../src/design/design';
import { filesOf } from '../../../src/store/state';
import { messageOf } from '../../../src/text/wording';
import { describeKeys } from '../../lib/keys';
import { versionHistory } from '../../services/services';
import type { Version } from '../../services/storage/version';
import { readVersion } from '../../services/storage/versionRecords';
import { design } from '../../state/design';
import { closeDialog } from '../../state/dialogs';
import { showLowerTab } from '../../state/lowerTabs';
import { notify } from '../../state/notices';
import controls from '../../ui/controls.module.css';
import { FilesDiff } from '../../ui/monaco/FilesDiff';
import styles from './VersionsDialog.module.css';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function formatTime({ time }: Version): string {
  return WHEN.format(time);
}

interface Props {
  readonly version: Version;
  readonly onRename: (name: string) => void;
  readonly onDelete: () => void;
}

/** One version beside the present text, and what can be done with it. */
export function VersionPreview({ version, onRename, onDelete }: Props): ReactNode {
  const [files] = useState(() => filesOf(design.getState()));
  const [content, setContent] = useState<DesignData>();
  const [failure, setFailure] = useState<string>();
  const [isDeleting, setDeleting] = useState(false);
  useEffect(() => {
    readVersion(version).then(setContent, (error: unknown) => setFailure(messageOf(error)));
  }, [version]);
  const label = version.name === undefined ? `the version of ${formatTime(version)}` : `“${version.name}”`;

  function restore(designData: DesignData): void {
    closeDialog();
    versionHistory.restore(designData);
    notify('done', `Restored ${label}. ${describeKeys('Mod+Z')} undoes that.`);
  }

  function makeBaseline(designData: DesignData): void {
    closeDialog();
    design.setBaseline({ label, files: designData.files });
    showLowerTab('Changes');
  }

  return (
    <div className={`${controls.form} ${styles.preview}`}>
      <div className={controls.form}>
        {failure !== undefined && <p className={controls.failure}>{failure}</p>}
        {content && (
          <FilesDiff
            before={content.files}
            after={files}
            labels={[version.name ?? formatTime(version), 'Now']}
            same={<p className={controls.empty}>This version has the same text as the design has now.</p>}
          />
        )}
      </div>
      <footer>
        <input
          className={controls.field}
          aria-label="Name of this version"
          placeholder="Name this version"
          maxLength={100}
          defaultValue={version.name}
          onBlur={({ target: { value } }) =>
            ![version.name, ''].includes(value.trim()) && onRename(value.trim())
          }
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
        />
        <span />
        <button
          className={controls.quiet}
          onClick={() => (isDeleting ? onDelete() : setDeleting(true))}
          onBlur={() => setDeleting(false)}
        >
          {isDeleting ? 'Delete permanently?' : 'Delete'}
        </button>
        <button
          className={controls.button}
          disabled={!content}
          title="List the changes since this version, and which of them are breaking"
          onClick={() => content && makeBaseline(content)}
        >
          Make it the baseline
        </button>
        <button className={controls.primary} disabled={!content} onClick={() => content && restore(content)}>
          Restore
        </button>
      </footer>
    </div>
  );
}
