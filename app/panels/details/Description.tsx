import { Pencil } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { flushSync } from 'react-dom';
import { describe } from '../../../src/edits/describe';
import { attempt } from '../../canvas/actions';
import { focusCanvas } from '../../commands/focus';
import { describeKeys } from '../../commands/keys';
import controls from '../../shell/controls.module.css';
import styles from './details.module.css';
import { Markdown } from './Markdown';
import { Section } from './widgets';

/** Shown as Markdown, and edited as text. */
export function Description({
  coordinate,
  value = '',
}: {
  coordinate: string;
  value: string | undefined;
}): ReactNode {
  const [draft, setDraft] = useState<{ coordinate: string; text: string }>();
  const text = draft?.coordinate === coordinate ? draft.text : undefined;
  const startEditing = (): void => setDraft({ coordinate, text: value });

  function commit(): void {
    // A refused text stays in the box, so that nothing typed is lost.
    if (text === undefined || text === value || attempt(describe(coordinate, text))) setDraft(undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') flushSync(() => setDraft(undefined));
    else if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    focusCanvas();
  }

  return (
    <Section title="Description">
      {text !== undefined || value === '' ? (
        <textarea
          className={`${controls.field} ${styles.text}`}
          aria-label="Description"
          data-detail="description"
          placeholder="What it is for, in Markdown"
          title={`${describeKeys('Mod+Enter')} commits`}
          autoFocus={value !== ''}
          value={text ?? ''}
          onFocus={({ target }) => target.setSelectionRange(target.value.length, target.value.length)}
          onChange={({ target }) => setDraft({ coordinate, text: target.value })}
          onBlur={commit}
          onKeyDown={onKeyDown}
        />
      ) : (
        <div
          className={styles.markdown}
          onClick={({ target }) => target instanceof HTMLAnchorElement || startEditing()}
        >
          <button
            className={controls.icon}
            aria-label="Edit the description"
            title="Edit the description"
            data-detail="description"
          >
            <Pencil size={13} />
          </button>
          <Markdown text={value} />
        </div>
      )}
    </Section>
  );
}
