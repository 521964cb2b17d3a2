import { findPart } from '../model/coordinates';
import { externalTypes } from '../model/external';
import { describeKind } from '../model/kinds';
import { whyIllegal } from '../model/legalTypes';
import type { Model } from '../model/model';
import { memberCoordinate, type MemberRole, namedTypeOf } from '../model/parts';
import { lowerFirst } from '../text/wording';
import { freeName } from './addDefinition';
import { memberRoleOf } from './addMember';
import { type Edit, Refusal, requireDefinition, requirePart, selecting, sequence } from './edit';
import { addMemberIn } from './extend';
import { implement, whyNotImplement } from './implement';
import { rename } from './rename';

/** One thing that a line drawn from a card or row to a card can mean. */
export interface Connection {
  readonly label: string;
  readonly edit: Edit;
  /** The edit makes up a name, which the user will want to change. */
  readonly inventsName: boolean;
}

/** The legal meanings of a line, likeliest first. Throws a `Refusal` if there is none. */
export function connectionsBetween(
  model: Model,
  from: string,
  to: string,
  file?: string,
): [Connection, ...Connection[]] {
  const source = requirePart(model, from);
  const target = model.definitions.get(to) ?? {
    kind: externalTypes(model).get(to) === 'implements' ? 'interface' : 'object',
  };
  const role = memberRoleOf(source);
  if (target.kind === 'directive')
    throw new Refusal(`\`${to}\` is a directive, not a type. Draw the line to a type.`);
  if (role === undefined || role === 'enum-value') {
    const what = source.role === 'head' ? describeKind(source.kind) : 'not a field';
    throw new Refusal(`\`${from}\` is ${what}, so it cannot refer to another type.`);
  }
  const reason = whyIllegal(model, to, role);
  if (reason !== undefined) throw new Refusal(reason);

  if (role === 'union-member') {
    if (findPart(model, `${from}.${to}`)) throw new Refusal(`\`${to}\` is already a member of \`${from}\`.`);
    return [{ label: `Add \`${to}\` to \`${from}\``, edit: addMemberIn(file, from, to), inventsName: false }];
  }
  const name = inventName(model, from, role, to);
  const noun = role === 'argument' ? 'an argument' : 'a field';
  const single = {
    label: `Add ${noun} of type \`${to}\``,
    edit: addMemberIn(file, from, `${name}: ${to}`),
    inventsName: true,
  };
  const canImplement =
    role === 'field' &&
    target.kind === 'interface' &&
    !whyNotImplement(model, requireDefinition(model, from), to);
  return canImplement
    ? [{ label: `Implement \`${to}\``, edit: implement(from, to), inventsName: false }, single]
    : [single];
}

/** Names a type that a line has just created, and the member that the line made up after it. */
export function renameWithMember(type: string, typed: string, from: string): Edit {
  return (model) => {
    const member = requirePart(model, from).members.findLast(
      (candidate) => candidate.type && namedTypeOf(candidate.type).name.value === type,
    );
    const name = typed.trim();
    if (!member || member.role === 'union-member') return rename(type, name)(model);
    const follow: Edit = (current) =>
      rename(member.coordinate, inventName(current, from, member.role, name))(current);
    return selecting(name, sequence(rename(type, name), follow))(model);
  };
}

function inventName(model: Model, parent: string, role: MemberRole, type: string): string {
  const name = role === 'argument' && type.endsWith('Input') ? 'input' : lowerFirst(type);
  return freeName(
    name,
    (candidate) => findPart(model, memberCoordinate(parent, role, candidate)) !== undefined,
  );
}
