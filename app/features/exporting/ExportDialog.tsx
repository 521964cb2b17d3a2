import { Tabs } from 'radix-ui';
import { type ReactNode, useEffect, useState } from 'react';
import { FormatError } from '../../../src/design/FormatError';
import { messageOf } from '../../../src/text/wording';
import { copyPicture, copyText } from '../../commands/actions/clipboard';
import { afterPaint } from '../../lib/afterPaint';
import { type Extent, EXTENTS } from '../../services/exports/drawing';
import { type ExportOptions, produce } from '../../services/exports/produce';
import type { Produced } from '../../services/exports/produceSource';
import { downloads } from '../../services/services';
import { design } from '../../state/design';
import { EXPORT_FORMATS, type ExportFormat } from '../../state/exportFormats';
import { useTheme } from '../../state/theme';
import controls from '../../ui/controls.module.css';
import { Message } from '../../ui/Message';
import { Modal } from '../../ui/Modal';
import { Select } from '../../ui/Select';
import styles from './ExportDialog.module.css';

const LONGEST_PREVIEW = 20_000;
const KINDS = Object.keys(EXPORT_FORMATS) as ExportFormat[];

export function ExportDialog({ initial }: { initial: ExportFormat }): ReactNode {
  const [kind, setKind] = useState(initial);
  const [theme, setTheme] = useState(useTheme.getState());
  const [extent, setExtent] = useState<Extent>(
    design.getState().selection.coordinates.length > 1 ? 'selection' : 'view',
  );
  const isPicture = kind === 'svg' || kind === 'png';
  return (
    <Modal title="Export" isWide>
      <Tabs.Root
        className={styles.dialog}
        orientation="vertical"
        value={kind}
        onValueChange={(value) => setKind(value as ExportFormat)}
      >
        <Tabs.List className={styles.kinds} aria-label="Format">
          {KINDS.map((each) => (
            <Tabs.Trigger key={each} className={controls.item} value={each}>
              {EXPORT_FORMATS[each].label}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        <Tabs.Content className={styles.result} value={kind} tabIndex={-1}>
          <header>
            <span>{EXPORT_FORMATS[kind].hint}</span>
            {(isPicture || kind === 'mermaid') && (
              <Select label="What to draw" choices={EXTENTS} value={extent} onChange={setExtent} />
            )}
            {isPicture && (
              <Select
                label="Colours"
                choices={{ light: 'Light', dark: 'Dark' }}
                value={theme}
                onChange={setTheme}
              />
            )}
          </header>
          <Result
            key={`${kind} ${extent} ${theme}`}
            kind={kind}
            extent={extent}
            theme={theme}
            onKind={setKind}
          />
        </Tabs.Content>
      </Tabs.Root>
    </Modal>
  );
}

function Result({
  kind,
  extent,
  theme,
  onKind,
}: ExportOptions & { kind: ExportFormat; onKind: (kind: ExportFormat) => void }): ReactNode {
  const [result, setResult] = useState<Produced & { url: string | undefined }>();
  const [failure, setFailure] = useState<{ error: unknown }>();
  useEffect(() => {
    const wanted = new AbortController();
    afterPaint()
      .then(() => (wanted.signal.aborted ? undefined : produce(design.getState(), kind, { extent, theme })))
      .then((produced) => {
        if (!produced || wanted.signal.aborted) return;
        const url = produced.picture && URL.createObjectURL(produced.picture);
        wanted.signal.addEventListener('abort', () => URL.revokeObjectURL(url ?? ''));
        setResult({ ...produced, url });
      })
      .catch((error: unknown) => setFailure({ error }));
    return () => wanted.abort();
  }, [kind, extent, theme]);

  const { text, picture, url, notes = [] } = result ?? {};
  const copy = (): Promise<void> | undefined =>
    text === undefined ? picture && copyPicture(picture) : copyText(text, 'Copied.');
  return (
    <>
      <div
        className={styles.preview}
        role="group"
        aria-label="Preview"
        aria-busy={!result && !failure}
        data-wraps={kind === 'link'}
        tabIndex={0}
      >
        {failure ? (
          <p className={controls.failure} role="alert">
            <Message text={messageOf(failure.error)} />
          </p>
        ) : url ? (
          <img src={url} alt="The exported diagram" />
        ) : (
          <pre>
            {text === undefined
              ? 'Exporting…'
              : kind === 'link' || text.length <= LONGEST_PREVIEW
                ? text
                : `${text.slice(0, LONGEST_PREVIEW)}\n\n… The preview ends here.`}
          </pre>
        )}
      </div>
      <footer>
        <ul tabIndex={notes.length > 0 ? 0 : undefined}>
          {notes.map((note, index) => (
            <li key={index}>
              <Message text={note} />
            </li>
          ))}
        </ul>
        {failure?.error instanceof FormatError && failure.error.remedy === 'design-file' && (
          <button className={controls.button} onClick={() => onKind('design')}>
            Export the design file
          </button>
        )}
        <button
          className={kind === 'link' ? controls.primary : controls.button}
          disabled={!result}
          onClick={() => void copy()}
        >
          Copy
        </button>
        {kind !== 'link' && (
          <button
            className={controls.primary}
            disabled={!result}
            onClick={() => result && downloads.download({ ...result, notes: [] })}
          >
            Download
          </button>
        )}
      </footer>
    </>
  );
}
