import { type ReactNode, useState } from 'react';
import { locate } from '../../../src/diagnostics/describeProblem';
import { addMember, memberRoleOf } from '../../../src/edits/addMember';
import { type Edit, selecting } from '../../../src/edits/edit';
import {
  extendWithDirective,
  extendWithMember,
  extendWithRoot,
  removeExtension,
} from '../../../src/edits/extend';
import { placeOfName } from '../../../src/model/coordinates';
import { appliedAt, legalDirectives, locationOf } from '../../../src/model/directives';
import { OPERATIONS } from '../../../src/model/kinds';
import { legalTypes } from '../../../src/model/legalTypes';
import { type Definition, type Model, rootOperationOf } from '../../../src/model/model';
import { type Head, SCHEMA } from '../../../src/model/parts';
import { applyEdit } from '../../commands/actions/editing';
import { expectationFor, placeholderFor } from '../../commands/widgets/memberInputs';
import { SnippetInput } from '../../commands/widgets/SnippetInput';
import { design } from '../../state/design';
import { pick } from '../../state/dialogs';
import { showInEditor } from '../../state/editorRequests';
import controls from '../../ui/controls.module.css';
import { AddDirective } from './AddDirective';
import styles from './details.module.css';
import { Entry, Section } from './widgets';

/** The `extend` blocks of a type or of the schema, which may have no definition yet. */
export function Extensions({
  model,
  definition,
}: {
  model: Model;
  definition: Definition | undefined;
}): ReactNode {
  const coordinate = definition?.coordinate ?? SCHEMA;
  const location = (definition && locationOf(definition.base)) ?? 'SCHEMA';
  return (
    <Section title="Extensions">
      {definition?.heads.map(
        (head, index) =>
          head !== definition.base && <Extension key={index} model={model} head={head} index={index} />,
      )}
      {definition && (
        <AddMember
          key={coordinate}
          head={definition.base}
          label="+ Extend with a member"
          toEdit={(text) => extendWithMember(coordinate, text, design.getState().activeFile)}
        />
      )}
      {coordinate === SCHEMA && (
        <button className={controls.link} onClick={() => pickRoot(model)}>
          + Extend with a root
        </button>
      )}
      <AddDirective
        key={`${coordinate} directive`}
        model={model}
        label="+ Extend with a directive"
        choices={() => legalDirectives(model, location, appliedAt(model, coordinate))}
        toEdit={(name, args) => extendWithDirective(coordinate, name, args, design.getState().activeFile)}
      />
    </Section>
  );
}

function pickRoot(model: Model): void {
  const types = legalTypes(model, 'root').filter((name) => !rootOperationOf(model, name));
  const choices = OPERATIONS.filter((operation) => !model.roots.has(operation)).flatMap((operation) =>
    types.map((name) => ({
      label: `\`${name}\` as the ${operation} root`,
      run: () => applyEdit(extendWithRoot(operation, name)),
    })),
  );
  pick('Root to add', choices, 'Every root is set, or no object type is free to be one.');
}

function Extension({ model, head, index }: { model: Model; head: Head; index: number }): ReactNode {
  const place = placeOfName(model, head);
  const additions = [
    ...head.interfaces.map(({ name }) => name.value),
    ...head.directives.map(({ name }) => `@${name.value}`),
    ...head.members.map(({ name }) => name),
  ];

  return (
    <div className={styles.form}>
      <Entry
        name="this extension"
        onRemove={head.isExtension ? () => applyEdit(removeExtension(head.coordinate, index)) : undefined}
      >
        <button
          className={styles.typeLink}
          title={`${place.file}:${locate(model, place).line}`}
          onClick={() => showInEditor(place)}
        >
          {additions.join(', ') || 'Nothing yet'}
        </button>
      </Entry>
      {model.files.length > 1 && <p className={styles.hint}>in {place.file}</p>}
      <AddMember
        head={head}
        label="+ Add here"
        file={place.file}
        toEdit={(text) => addMember(head.coordinate, text, { block: index })}
      />
    </div>
  );
}

function AddMember({
  head,
  label,
  file,
  toEdit,
}: {
  head: Head;
  label: string;
  file?: string;
  toEdit: (text: string) => Edit;
}): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const role = memberRoleOf(head);
  if (!role) return null;
  return isOpen ? (
    <SnippetInput
      label={label.slice(2)}
      className={controls.codeField}
      initial=""
      takesFocus
      file={file}
      placeholder={placeholderFor(role)}
      expects={expectationFor(role, 'member')}
      toEdit={(text) => selecting(undefined, toEdit(text))}
      onEnd={() => setOpen(false)}
    />
  ) : (
    <button className={controls.link} onClick={() => setOpen(true)}>
      {label}
    </button>
  );
}
