import type { ReactNode } from 'react';
import { memberNounOf } from '../../../src/diagram/card';
import { setDirective } from '../../../src/edits/applyDirective';
import { changeKind, convertibleKinds } from '../../../src/edits/changeKind';
import { stopImplementing } from '../../../src/edits/implement';
import { rename } from '../../../src/edits/rename';
import { reorderInterface } from '../../../src/edits/reorder';
import { setRoot } from '../../../src/edits/roots';
import { descriptionOf } from '../../../src/model/descriptions';
import { appliedAt, declarationNode, locationOf } from '../../../src/model/directives';
import { type DefinitionKind, describeKind, type Operation, OPERATIONS } from '../../../src/model/kinds';
import { type Definition, type Model, rootOperationOf } from '../../../src/model/model';
import { writeString } from '../../../src/syntax/strings';
import { upperFirst } from '../../../src/text/wording';
import { applyEdit } from '../../commands/actions/editing';
import { selectionCommands } from '../../commands/selectionCommands';
import { CommandButton } from '../../commands/widgets/CommandButton';
import { SnippetInput } from '../../commands/widgets/SnippetInput';
import controls from '../../ui/controls.module.css';
import { Actions } from './Actions';
import { Description } from './Description';
import styles from './details.module.css';
import { Directives } from './Directives';
import { Extensions } from './Extensions';
import { Locations } from './Locations';
import { MemberList } from './MemberList';
import { Paths } from './Paths';
import { UsedBy } from './UsedBy';
import { Check, Choice, Entry, InFile, Section, TypeLink } from './widgets';

interface Props {
  readonly model: Model;
  readonly definition: Definition;
}

function kindLabel(kind: DefinitionKind): string {
  return upperFirst(describeKind(kind).replace(/^an? /, ''));
}

export function DefinitionDetails({ model, definition }: Props): ReactNode {
  const { coordinate, kind, base } = definition;
  const noun = kind === 'schema' ? undefined : memberNounOf(kind);
  const [location, declaration] = [locationOf(base), declarationNode(definition)];
  const kinds = convertibleKinds(definition);
  const isApplied = (name: string): boolean =>
    appliedAt(model, coordinate).some(({ node }) => node.name.value === name);
  return (
    <>
      <div className={styles.section}>
        <p className={styles.hint}>
          {kindLabel(kind)} <InFile model={model} coordinate={coordinate} />
        </p>
        <SnippetInput
          label="Name"
          className={controls.codeField}
          initial={definition.name}
          toEdit={(text) => rename(coordinate, text)}
        />
        <div className={styles.pair}>
          {kinds.length > 1 && kind !== 'directive' && kind !== 'schema' && (
            <Choice
              label="Kind"
              value={kind}
              options={kinds.map((other) => [other, kindLabel(other)])}
              onChoose={(other) => applyEdit(changeKind(coordinate, other))}
            />
          )}
          {kind === 'object' && <RootChoice model={model} definition={definition} />}
        </div>
        {kind === 'input' && (
          <Check
            label="Exactly one field is given (@oneOf)"
            isOn={isApplied('oneOf')}
            toEdit={(isOn) => setDirective(coordinate, 'oneOf', isOn ? new Map() : undefined)}
          />
        )}
        {kind === 'scalar' && !isApplied('specifiedBy') && (
          <SnippetInput
            label="Specification URL"
            className={controls.codeField}
            initial=""
            placeholder="URL of its specification (@specifiedBy)"
            toEdit={(text) =>
              setDirective(coordinate, 'specifiedBy', new Map([['url', writeString(text.trim())]]))
            }
          />
        )}
      </div>
      <Description coordinate={coordinate} value={descriptionOf(model, base)} />
      {(kind === 'object' || kind === 'interface') && <Interfaces model={model} definition={definition} />}
      {noun && <MemberList parent={base} members={definition.members} noun={noun} />}
      {declaration && <Locations coordinate={coordinate} node={declaration} />}
      {location && <Directives model={model} coordinate={coordinate} location={location} />}
      {location && <Extensions model={model} definition={definition} />}
      <UsedBy model={model} coordinate={coordinate} />
      {kind !== 'directive' && <Paths model={model} name={coordinate} />}
      <Actions />
    </>
  );
}

function RootChoice({ model, definition: { name } }: Props): ReactNode {
  const held = rootOperationOf(model, name);
  const options = [
    ['', 'Not a root'] as const,
    ...OPERATIONS.map((operation) => [operation, `${upperFirst(operation)} root`] as const),
  ];
  const choose = (operation: Operation | ''): void => {
    if (operation) applyEdit(setRoot(operation, name));
    else if (held) applyEdit(setRoot(held, undefined));
  };
  return <Choice label="Root" value={held ?? ''} options={options} onChoose={choose} />;
}

function Interfaces({ definition: { name, interfaces } }: Props): ReactNode {
  return (
    <Section title="Implements">
      {interfaces.map((other) => (
        <Entry
          key={other}
          name={other}
          toMove={interfaces.length > 1 ? (direction) => reorderInterface(name, other, direction) : undefined}
          onRemove={() => applyEdit(stopImplementing(name, other))}
        >
          <TypeLink coordinate={other} />
        </Entry>
      ))}
      <CommandButton command={selectionCommands.implement} className={controls.link}>
        + Add interface
      </CommandButton>
    </Section>
  );
}
