import { type ReactNode, type SubmitEvent, useState } from 'react';
import type { Arguments } from '../../../src/edits/applyDirective';
import type { Edit } from '../../../src/edits/edit';
import { choicesFor, toLiteral } from '../../../src/model/literals';
import type { Definition, Model } from '../../../src/model/model';
import { isRequired } from '../../../src/model/parts';
import { attempt } from '../../canvas/actions';
import { cardChoice } from '../../commands/command';
import controls from '../../shell/controls.module.css';
import { pick } from '../../shell/dialogs';
import styles from './details.module.css';
import { valueHint, valueOptions } from './ValueField';
import { Choice } from './widgets';

interface Props {
  readonly model: Model;
  readonly label: string;
  readonly choices: () => readonly Definition[];
  readonly toEdit: (name: string, args: Arguments) => Edit;
}

/** A button that applies a directive. One with required arguments gets a form first, since it cannot be written without them. */
export function AddDirective({ model, label, choices, toEdit }: Props): ReactNode {
  const [pending, setPending] = useState<Definition>();
  const choose = (directive: Definition): unknown =>
    directive.members.some(isRequired) ? setPending(directive) : attempt(toEdit(directive.name, new Map()));
  const start = (): void =>
    pick(
      'Directive to apply',
      choices().map((directive) => cardChoice(directive.coordinate, () => choose(directive))),
      'No directive is declared for this place. Add one, and allow it here in its details.',
    );
  if (pending)
    return (
      <DirectiveForm
        model={model}
        directive={pending}
        toEdit={toEdit}
        onClose={() => setPending(undefined)}
      />
    );
  return (
    <button className={controls.link} onClick={start}>
      {label}
    </button>
  );
}

function DirectiveForm({
  model,
  directive,
  toEdit,
  onClose,
}: Pick<Props, 'model' | 'toEdit'> & { directive: Definition; onClose: () => void }): ReactNode {
  const [typed, setTyped] = useState<ReadonlyMap<string, string>>(new Map());
  function submit(event: SubmitEvent): void {
    event.preventDefault();
    const args = directive.members.flatMap(({ name, type }) => {
      const literal = type && toLiteral(model, type, typed.get(name) ?? '');
      return literal === undefined ? [] : [[name, literal] as const];
    });
    if (attempt(toEdit(directive.name, new Map(args)))) onClose();
  }
  return (
    <form
      className={styles.form}
      aria-label={`Arguments of ${directive.coordinate}`}
      ref={focusFirst}
      onSubmit={submit}
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <code>{directive.coordinate}</code>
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
      <div className={styles.chips}>
        <button className={controls.button}>Apply</button>
        <button className={controls.quiet} type="button" onClick={onClose}>
          Cancel
        </button>
      </div>
    </form>
  );
}

function focusFirst(form: HTMLFormElement | null): void {
  form?.querySelector<HTMLElement>('input, select')?.focus();
}
