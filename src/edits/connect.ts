import { findPart } from '../model/coordinates';
import { describeKind } from '../model/kinds';
import { whyIllegal } from '../model/legalTypes';
import type { Model } from '../model/model';
import { memberCoordinate } from '../model/parts';
import { lowerFirst } from '../text/wording';
import { freeName } from './addDefinition';
import { addMember, memberRoleOf } from './addMember';
import { type Edit, Refusal, requireDefinition, requirePart } from './edit';
import { implement, whyNotImplement } from './implement';

/** One thing that a line drawn from a card or row to a card can mean. */
export interface Connection {
  readonly label: string;
  readonly edit: Edit;
  /** The edit makes up a name, which the user will want to change. */
  readonly inventsName: boolean;
}

/** The legal meanings of a line, likeliest first. Throws a `Refusal` if there is none. */
export function connectionsBetween(model: Model, from: string, to: string): [Connection, ...Connection[]] {
  const source = requirePart(model, from);
  const target = requireDefinition(model, to);
  const role = memberRoleOf(source);
  if (target.kind === 'directive')
    throw new Refusal(`\`${to}\` is a directive, not a type. Draw the line to a type.`);
  if (role === undefined || role === 'enum-value') {
    const what = source.role === 'head' ? describeKind(source.kind) : 'not a field';
    throw new Refusal(`\`${from}\` is ${what}, so it cannot refer to another type.`);
  }
  const reason = whyIllegal(model, to, role);
  if (reason !== undefined) throw new Refusal(reason);
  const isTaken = (name: string): boolean =>
    findPart(model, memberCoordinate(from, role, name)) !== undefined;

  if (role === 'union-member') {
    if (isTaken(to)) throw new Refusal(`\`${to}\` is already a member of \`${from}\`.`);
    return [{ label: `Add \`${to}\` to \`${from}\``, edit: addMember(from, to), inventsName: false }];
  }
  const name = freeName(role === 'argument' && to.endsWith('Input') ? 'input' : lowerFirst(to), isTaken);
  const noun = role === 'argument' ? 'an argument' : 'a field';
  const single = {
    label: `Add ${noun} of type \`${to}\``,
    edit: addMember(from, `${name}: ${to}`),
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
