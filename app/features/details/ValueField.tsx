import type { ConstValueNode, TypeNode } from 'graphql';
import type { ReactNode } from 'react';
import type { Edit } from '../../../src/edits/edit';
import { choicesFor, exampleFor, fromLiteral, toLiteral } from '../../../src/model/literals';
import type { Model } from '../../../src/model/model';
import { applyEdit } from '../../commands/actions/editing';
import { SnippetInput } from '../../commands/widgets/SnippetInput';
import controls from '../../ui/controls.module.css';
import { Choice } from './widgets';

interface Props {
  readonly model: Model;
  readonly label: string;
  readonly type: TypeNode;
  readonly value: ConstValueNode | undefined;
  readonly detail?: string | undefined;
  /** Gets a literal, or `undefined` for no value. */
  readonly toEdit: (literal: string | undefined) => Edit;
}

export function valueOptions(choices: readonly string[]): (readonly [string, string])[] {
  return [['', 'Not set'], ...choices.map((choice) => [choice, choice] as const)];
}

export function valueHint(model: Model, type: TypeNode): string {
  const example = exampleFor(model, type);
  return example === '"text"' ? 'Not set' : `Not set. For example ${example}`;
}

/** A default or a directive's argument, in the control that suits its type. */
export function ValueField({ model, label, type, value, detail, toEdit }: Props): ReactNode {
  const choices = choicesFor(model, type);
  const shown = fromLiteral(model, type, value);
  if (choices)
    return (
      <Choice
        label={label}
        value={shown}
        options={valueOptions(choices)}
        onChoose={(choice) => applyEdit(toEdit(choice || undefined))}
      />
    );
  return (
    <SnippetInput
      label={label}
      className={controls.codeField}
      initial={shown}
      detail={detail}
      placeholder={valueHint(model, type)}
      toEdit={(text) => toEdit(toLiteral(model, type, text))}
    />
  );
}
