import { type FocusEvent, type ReactNode, type SubmitEvent, useRef, useState } from 'react';
import type { Arguments } from '../../../src/edits/applyDirective';
import type { Edit } from '../../../src/edits/edit';
import { choicesFor, toLiteral } from '../../../src/model/literals';
import type { Definition, Model } from '../../../src/model/model';
import { isRequired } from '../../../src/model/parts';
import { applyEdit } from '../../commands/actions/editing';
import controls from '../../ui/controls.module.css';
import styles from './details.module.css';
import { valueHint, valueOptions } from './ValueField';
import { Choice } from './widgets';

interface Props {
  readonly model: Model;
  readonly directive: Definition;
  /** As it will be written. */
  readonly name: string;
  readonly toEdit: (args: Arguments) => Edit;
  readonly onClose: () => void;
  /** It was applied because focus went elsewhere, where it is to stay. */
  readonly onLeft: () => void;
}

/** The arguments of a directive that is about to be applied. */
export function DirectiveForm({
  model,
  directive,
  name: written,
  toEdit,
  onClose,
  onLeft,
}: Props): ReactNode {
  const [typed, setTyped] = useState<ReadonlyMap<string, string>>(new Map());
  const isClosing = useRef(false);
  function apply(): boolean {
    const args = directive.members.flatMap(({ name, type }) => {
      const literal = type && toLiteral(model, type, typed.get(name) ?? '');
      return literal === undefined ? [] : [[name, literal] as const];
    });
    return applyEdit(toEdit(new Map(args)));
  }
  function close(): void {
    isClosing.current = true;
    onClose();
  }
  function submit(event: SubmitEvent): void {
    event.preventDefault();
    if (apply()) close();
  }
  /** As with any box, what is typed counts once the user goes on to something else. */
  function leave({ currentTarget, relatedTarget }: FocusEvent): void {
    if (isClosing.current || !document.hasFocus() || currentTarget.contains(relatedTarget)) return;
    const isComplete = directive.members.filter(isRequired).every(({ name }) => typed.get(name)?.trim());
    if (isComplete && apply()) onLeft();
  }
  return (
    <form
      className={styles.form}
      aria-label={`Arguments of @${written}`}
      ref={focusFirst}
      onSubmit={submit}
      onBlur={leave}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <code>@{written}</code>
      {directive.base.description && <p className={styles.hint}>{directive.base.description.value}</p>}
      {directive.members.map((argument) => {
        const { name, type } = argument;
        const choices = type && choicesFor(model, type);
        const [value, set] = [
          typed.get(name) ?? '',
          (text: string): void => setTyped(new Map(typed).set(name, text)),
        ];
        return (
          <label key={name} className={styles.labelled}>
            <span>
              {name} {isRequired(argument) && '(required)'}
            </span>
            {choices ? (
              <Choice label={name} value={value} options={valueOptions(choices)} onChoose={set} />
            ) : (
              <input
                className={controls.codeField}
                value={value}
                placeholder={type && valueHint(model, type)}
                spellCheck={false}
                onChange={({ target }) => set(target.value)}
              />
            )}
          </label>
        );
      })}
      {/* Safari gives a button no focus, so a press on one would look like leaving. */}
      <div className={styles.chips} onMouseDown={(event) => event.preventDefault()}>
        <button className={controls.button}>Apply</button>
        <button className={controls.quiet} type="button" onClick={close}>
          Cancel
        </button>
      </div>
    </form>
  );
}

function focusFirst(form: HTMLFormElement | null): void {
  form?.querySelector<HTMLElement>('input, select')?.focus();
}
