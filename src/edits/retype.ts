import { Kind, type TypeNode } from 'graphql';
import { declarationsOf, implementationsOf, isSubtype, withOverridden } from '../model/inheritance';
import type { Model } from '../model/model';
import { type Member, printType } from '../model/parts';
import { checkNewMember, checkType, readSnippet } from './checks';
import { type Edit, planOf, Refusal, requireMember } from './edit';
import { BlockWriter } from './writing/BlockWriter';

/** Gives a member another type. An interface's implementers follow, unless theirs is narrower and still fits. */
export function retype(coordinate: string, typed: string): Edit {
  return (model) => {
    const member = requireMember(model, coordinate);
    if (!member.type || member.role === 'enum-value')
      throw new Refusal(`\`${coordinate}\` is an enum value, so it has no type.`);
    const isBare = member.role === 'union-member' || member.role === 'root';
    const type = readSnippet(typed.trim(), isBare ? 'Album' : '[String!]!', (parser) =>
      isBare ? parser.parseNamedType() : parser.parseTypeReference(),
    );
    const [before, after] = [printType(member.type), printType(type)];
    if (before === after) return planOf([], coordinate);
    checkType(model, type, member.role);
    checkInterfaces(model, member, type);

    const followers = implementationsOf(model, member).filter(
      (other) => other.type && (printType(other.type) === before || !fits(model, other, other.type, type)),
    );
    const edits = [member, ...followers]
      .flatMap((part) => withOverridden(model, part))
      .flatMap((part) => (part.type ? new BlockWriter(model, part.block).replace(part.type, after) : []));
    const isRenamed = member.role === 'union-member' && type.kind === Kind.NAMED_TYPE;
    return planOf(
      edits,
      isRenamed ? checkNewMember(model, member.parent.coordinate, member.role, after) : coordinate,
    );
  };
}

/** A field may narrow its interface's type. An argument must repeat it. */
function fits(model: Model, member: Member, type: TypeNode, declared: TypeNode): boolean {
  return member.role === 'field' ? isSubtype(model, type, declared) : printType(type) === printType(declared);
}

function checkInterfaces(model: Model, member: Member, type: TypeNode): void {
  for (const declaration of declarationsOf(model, member)) {
    if (!declaration.type || fits(model, member, type, declaration.type)) continue;
    throw new Refusal(
      `\`${member.coordinate}\` must fit \`${declaration.coordinate}\`, which is \`${printType(declaration.type)}\`. Change the type there.`,
    );
  }
}
