import { Pencil } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { describe } from '../../../src/edits/describe';
import { applyEdit } from '../../commands/actions/editing';
import { describeKeys } from '../../lib/keys';
import { design, useDesign } from '../../state/design';
import { focusCanvas } from '../../state/focus';
import controls from '../../ui/controls.module.css';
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
  const directive = useDesign(({ model }) => model.dialect.describesWith?.directive);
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
    if (!draft || draft.text === value || applyEdit(describe(coordinate, draft.text), { group: draft.group }))
      setDraft(undefined);
  }

  function onKeyDown({ key, ctrlKey, metaKey }: KeyboardEvent): void {
    if (key === 'Escape' || (key === 'Enter' && (ctrlKey || metaKey))) focusCanvas();
  }

  return (
    <Section title="Description">
      {text !== undefined || value === '' ? (
        <textarea
          className={`${controls.field} ${styles.text}`}
          aria-label="Description"
          data-detail="description"
          placeholder={directive ? `What it is for, written as @${directive}` : 'What it is for, in Markdown'}
          title={`Esc or ${describeKeys('Mod+Enter')} when you are done`}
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
