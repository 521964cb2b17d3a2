import { type ReactNode, useState } from 'react';
import { memberRoleOf } from '../../../src/edits/addMember';
import { selecting } from '../../../src/edits/edit';
import { addMemberIn } from '../../../src/edits/extend';
import { reorder } from '../../../src/edits/reorder';
import { type Member, type Part, printType, sourceOf } from '../../../src/model/parts';
import { upperFirst } from '../../../src/text/wording';
import { deleteOrAsk } from '../../commands/actions/editing';
import { expectationFor, placeholderFor } from '../../commands/widgets/memberInputs';
import { SnippetInput } from '../../commands/widgets/SnippetInput';
import { design } from '../../state/design';
import controls from '../../ui/controls.module.css';
import styles from './details.module.css';
import { Entry, Section, TypeLink } from './widgets';

const FEW = 12;

interface Props {
  readonly parent: Part;
  readonly members: readonly Member[];
  readonly noun: string;
}

/** The fields, values, members or arguments of a part, and a box that adds the next. */
export function MemberList({ parent, members, noun }: Props): ReactNode {
  const [unfolded, setUnfolded] = useState<string>();
  const shown = unfolded === parent.coordinate ? members : members.slice(0, FEW);
  const role = memberRoleOf(parent);
  return (
    <Section title={`${upperFirst(noun)}s`}>
      {shown.map((member, index) => (
        <Entry
          key={members.findIndex(({ name }) => name === member.name) === index ? member.name : index}
          name={member.name}
          toMove={members.length > 1 ? (direction) => reorder(member.coordinate, direction) : undefined}
          onRemove={() => deleteOrAsk([member.coordinate])}
        >
          <TypeLink coordinate={member.coordinate}>
            {member.name}
            <span className={styles.hint}>
              {member.type && member.role !== 'union-member' && `: ${printType(member.type)}`}
              {member.defaultValue && ` = ${sourceOf(member, member.defaultValue)}`}
            </span>
          </TypeLink>
        </Entry>
      ))}
      {shown.length < members.length && (
        <button className={controls.link} onClick={() => setUnfolded(parent.coordinate)}>
          Show {members.length - FEW} more
        </button>
      )}
      <SnippetInput
        label={`Add ${noun}`}
        className={controls.codeField}
        initial=""
        placeholder={`+ Add ${noun}, as ${placeholderFor(role === 'argument' ? 'field' : role)}`}
        expects={expectationFor(role, 'member')}
        toEdit={(text) =>
          selecting(undefined, addMemberIn(design.getState().activeFile, parent.coordinate, text))
        }
      />
    </Section>
  );
}
