import { type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { Arguments } from '../../../src/edits/applyDirective';
import { type Edit, sequence } from '../../../src/edits/edit';
import { findLinkOffering, importDirective } from '../../../src/edits/importDirective';
import type { Definition, Model } from '../../../src/model/model';
import { isRequired } from '../../../src/model/parts';
import { applyEdit } from '../../commands/actions/editing';
import { cardChoice } from '../../commands/cardChoice';
import { design } from '../../state/design';
import { focusDetail } from '../../state/detailRequests';
import { pick } from '../../state/dialogs';
import controls from '../../ui/controls.module.css';
import { DirectiveForm } from './DirectiveForm';

interface Props {
  readonly model: Model;
  readonly label: string;
  readonly choices: () => readonly Definition[];
  readonly toEdit: (name: string, args: Arguments) => Edit;
}

/** A button that applies a directive. One with required arguments gets a form first, since it cannot be written without them. */
export function AddDirective({ model, label, choices, toEdit }: Props): ReactNode {
  const [pending, setPending] = useState<Definition>();
  const button = useRef<HTMLButtonElement>(null);
  /** A linked spec's directive goes by its short name, and is imported on the way. */
  function shortNameOf({ name }: Definition): string {
    const short = name.split('__')[1];
    return short && findLinkOffering(model, short, design.getState().activeFile) ? short : name;
  }
  function editFor(directive: Definition, args: Arguments): Edit {
    const name = shortNameOf(directive);
    const edit = toEdit(name, args);
    return name === directive.name
      ? edit
      : sequence(importDirective(name, design.getState().activeFile), edit);
  }
  function choose(directive: Definition): void {
    const { name, members } = directive;
    if (name === model.dialect.describesWith?.directive) focusDetail('description');
    else if (members.some(isRequired)) setPending(directive);
    else if (applyEdit(editFor(directive, new Map())) && members.length > 0)
      focusDetail(name === 'deprecated' ? 'reason' : 'argument');
  }
  function close(): void {
    flushSync(() => setPending(undefined));
    button.current?.focus();
  }
  const start = (): void =>
    pick(
      'Directive to apply',
      choices().map((directive) => cardChoice(`@${shortNameOf(directive)}`, () => choose(directive))),
      'No directive is declared for this place. Add one, and allow it here in its details.',
    );
  if (pending)
    return (
      <DirectiveForm
        model={model}
        directive={pending}
        name={shortNameOf(pending)}
        toEdit={(args) => editFor(pending, args)}
        onClose={close}
        onLeft={() => setPending(undefined)}
      />
    );
  return (
    <button ref={button} className={controls.link} onClick={start}>
      {label}
    </button>
  );
}
