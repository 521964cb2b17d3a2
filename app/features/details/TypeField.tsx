import type { TypeNode } from 'graphql';
import type { ReactNode } from 'react';
import { retype } from '../../../src/edits/retype';
import { type Member, printType } from '../../../src/model/parts';
import {
  describeMemberType,
  printWrapping,
  toggleList,
  toggleNonNull,
  toWrapping,
} from '../../../src/model/wrapping';
import { applyEdit } from '../../commands/actions/editing';
import { expectationFor } from '../../commands/widgets/memberInputs';
import { SnippetInput } from '../../commands/widgets/SnippetInput';
import controls from '../../ui/controls.module.css';
import styles from './details.module.css';
import { Section } from './widgets';

function labelsAt(level: number): readonly [list: string, nonNull: string] {
  if (level === 0) return ['List', 'Non-null'];
  const items = level === 1 ? 'Items' : level === 2 ? 'Inner items' : `Items at depth ${level}`;
  return [`${items} are lists`, `${items} non-null`];
}

export function TypeField({ member, type }: { member: Member; type: TypeNode }): ReactNode {
  const { coordinate, role } = member;
  const wrapping = toWrapping(type);
  const toggle = (label: string, isOn: boolean, change: typeof toggleList, level: number): ReactNode => (
    <button
      key={label}
      className={styles.chip}
      aria-pressed={isOn}
      onClick={() => applyEdit(retype(coordinate, printWrapping(change(wrapping, level))))}
    >
      {label}
    </button>
  );
  return (
    <Section title="Type">
      <SnippetInput
        label="Type"
        className={controls.codeField}
        initial={printType(type)}
        expects={expectationFor(role, 'type')}
        toEdit={(text) => retype(coordinate, text)}
      />
      {role !== 'union-member' && (
        <>
          {wrapping.required.map((isRequired, level) => (
            <div key={level} className={styles.chips}>
              {toggle(labelsAt(level)[0], level < wrapping.required.length - 1, toggleList, level)}
              {toggle(labelsAt(level)[1], isRequired, toggleNonNull, level)}
            </div>
          ))}
          <p className={styles.hint}>{describeMemberType(member, type)}</p>
        </>
      )}
    </Section>
  );
}
