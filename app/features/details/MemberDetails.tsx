import type { ReactNode } from 'react';
import { rename } from '../../../src/edits/rename';
import { setDefault, takesDefault } from '../../../src/edits/setDefault';
import { descriptionOf } from '../../../src/model/descriptions';
import { locationOf } from '../../../src/model/directives';
import type { Model } from '../../../src/model/model';
import { findDirective, type Member, type MemberRole } from '../../../src/model/parts';
import { selectionCommands } from '../../commands/selectionCommands';
import { CommandButton } from '../../commands/widgets/CommandButton';
import { SnippetInput } from '../../commands/widgets/SnippetInput';
import controls from '../../ui/controls.module.css';
import { Actions } from './Actions';
import { Description } from './Description';
import styles from './details.module.css';
import { Directives } from './Directives';
import { MemberList } from './MemberList';
import { Paths } from './Paths';
import { TypeField } from './TypeField';
import { ValueField } from './ValueField';
import { InFile, Section, TypeLink } from './widgets';

const NOUNS: Readonly<Record<MemberRole, string>> = {
  field: 'Field',
  'input-field': 'Field',
  argument: 'Argument',
  'enum-value': 'Value',
  'union-member': 'Member',
  root: 'Root',
};

export function MemberDetails({ model, member }: { model: Model; member: Member }): ReactNode {
  const { coordinate, role, type } = member;
  const location = locationOf(member);
  return (
    <>
      <div className={styles.section}>
        <p className={styles.hint}>
          {NOUNS[role]} of <TypeLink coordinate={member.parent.coordinate} />{' '}
          <InFile model={model} coordinate={coordinate} />
        </p>
        {role !== 'union-member' && (
          <SnippetInput
            label="Name"
            className={controls.codeField}
            initial={member.name}
            toEdit={(text) => rename(coordinate, text)}
          />
        )}
      </div>
      {type && <TypeField member={member} type={type} />}
      {type && takesDefault(member) && (
        <Section title="Default">
          <ValueField
            model={model}
            label="Default"
            type={type}
            value={member.defaultValue}
            toEdit={(literal) => setDefault(coordinate, literal)}
          />
        </Section>
      )}
      {role !== 'union-member' && (
        <Description coordinate={coordinate} value={descriptionOf(model, member)} />
      )}
      {role === 'field' && <MemberList parent={member} members={member.members} noun="argument" />}
      {location && (
        <Directives model={model} coordinate={coordinate} location={location}>
          {!findDirective(member, 'deprecated') && (
            <CommandButton command={selectionCommands.deprecate} className={controls.link} />
          )}
        </Directives>
      )}
      {role === 'field' && <Paths model={model} name={member.parent.name} />}
      <Actions />
    </>
  );
}
