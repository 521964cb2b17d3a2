import { Pencil } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { flushSync } from 'react-dom';
import { describe } from '../../../src/edits/describe';
import { attempt } from '../../canvas/actions';
import { focusCanvas } from '../../commands/focus';
import { describeKeys } from '../../commands/keys';
import controls from '../../shell/controls.module.css';
import { design } from '../../store';
import styles from './details.module.css';
import { Markdown } from './Markdown';
import { Section } from './widgets';

interface Draft {
  readonly coordinate: string;
  readonly text: string;
  /** All its typing is one step in the history. */
  readonly group: string;
}

let drafts = 0;

function draftOf(coordinate: string, text: string): Draft {
  return { coordinate, text, group: `describing ${++drafts}` };
}

/** Shown as Markdown, and edited as text. */
export function Description({
  coordinate,
  value = '',
}: {
  coordinate: string;
  value: string | undefined;
}): ReactNode {
  const [kept, setDraft] = useState<Draft>();
  const draft = kept?.coordinate === coordinate ? kept : undefined;
  const text = draft?.text;
  const startEditing = (): void => setDraft(draftOf(coordinate, value));

  /** Each letter goes into the design at once, where it is saved with the rest. */
  function change(typed: string): void {
    const next = { ...(draft ?? draftOf(coordinate, value)), text: typed };
    setDraft(next);
    design.edit(describe(coordinate, typed), { group: next.group });
  }

  function commit(): void {
    // A refused text stays in the box, so that nothing typed is lost.
    if (!draft || draft.text === value || attempt(describe(coordinate, draft.text), { group: draft.group }))
      setDraft(undefined);
  }

  function cancel(): void {
    if (draft && design.getState().history.done.at(-1)?.group === draft.group) design.undo();
    setDraft(undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') flushSync(cancel);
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
          title={`${describeKeys('Mod+Enter')} when you are done. Esc takes it back.`}
          autoFocus={value !== ''}
          value={text ?? ''}
          onFocus={({ target }) => target.setSelectionRange(target.value.length, target.value.length)}
          onChange={({ target }) => change(target.value)}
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
